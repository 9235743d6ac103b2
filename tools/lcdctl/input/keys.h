/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_INPUT_KEYS_H
#define AUXLCD_LCDCTL_INPUT_KEYS_H

#include "../../common/base/clock.h"
#include "../../common/keys/turns.h"
#include "options.h"

#define NO_DISPLAY	(-1)

/* The places in the waits of struct keys. The keyboards take all from WAIT_KEYBOARDS on. */
enum { WAIT_DISPLAY, WAIT_SIGNALS, WAIT_TERMINAL, WAIT_SHARING, WAIT_KEYBOARDS };

/* Everything that can end a wait for a key. */
struct keys {
	struct pollfd waits[WAIT_KEYBOARDS + KEYBOARDS_MAX];
	struct keyboard keyboards[KEYBOARDS_MAX];
	unsigned int keyboard_count;
	enum key_reader reader;
	int display_fd;
	u64 timeout_ns;		/* or 0 */
};

void keys_open_or_die(struct keys *keys, const struct options *options, enum key_reader reader,
		      int display_fd);
u64 keys_deadline(const struct keys *keys);
struct key keys_next_or_die(struct keys *keys, u64 deadline_ns);
struct key keys_await_or_die(struct keys *keys);

#endif
