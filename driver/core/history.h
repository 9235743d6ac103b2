/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_HISTORY_H
#define AUXLCD_CORE_HISTORY_H

#include <linux/ktime.h>

#include "../text/ioctls.h"

#define HISTORY_LENGTH	32

/* Stands for the shared screen, where a private one has its own number. */
#define SHARED_SCREEN	0

/* The last times at which another screen came to the top. It starts as all zero. */
struct lcd_history {
	struct lcd_turn {
		ktime_t since;
		u64 screen;
		bool claims_keys;
	} turns[HISTORY_LENGTH];
	unsigned int newest;
};

void lcd_history_note(struct lcd_history *history, u64 screen, bool claims_keys);
enum lcd_shown lcd_history_at(const struct lcd_history *history, ktime_t time, u64 own_screen);

#endif
