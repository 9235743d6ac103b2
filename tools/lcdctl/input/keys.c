// SPDX-License-Identifier: GPL-2.0
/* Key presses, from the terminal and from input devices. */

#include <ctype.h>
#include <stdio.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../../common/base/signals.h"
#include "../../common/base/terminal.h"
#include "../../common/keys/sharing.h"
#include "keys.h"

#define ESC		0x1b
#define CONTROL_D	0x04
#define SEQUENCE_MS	100	/* the longest pause inside an arrow key's bytes */

/* What a wait returns when it ends without a key. */
static const struct key gave_up = { .press = PRESS_CANCEL };

static void set_wait(struct keys *keys, unsigned int place, int fd)
{
	keys->waits[place] = (struct pollfd){ .fd = fd, .events = POLLIN };
}

static void add_keyboard_or_die(struct keys *keys, const char *path)
{
	unsigned int index = keys->keyboard_count++;

	keyboard_open_or_die(&keys->keyboards[index], path);
	set_wait(keys, WAIT_KEYBOARDS + index, keys->keyboards[index].fd);
}

/* The display's own keys never type into the console, so only others must be grabbed. */
static void add_named_keyboards_or_die(struct keys *keys, const struct options *options)
{
	int watcher = sharing_open();

	set_wait(keys, WAIT_SHARING, watcher);
	for (unsigned int i = 0; i < options->keyboard_count; i++) {
		add_keyboard_or_die(keys, options->keyboards[i]);
		sharing_join(watcher, &keys->keyboards[i]);
	}
	sharing_review(watcher, keys->keyboards, keys->keyboard_count);
}

static bool runs_in_foreground(void)
{
	return tcgetpgrp(STDIN_FILENO) == getpgrp();
}

/*
 * Opens the input devices of --keys. Without any, it takes standard input, and the display's own
 * keys if it has some. From now on a signal cancels like a key, and does not end the program.
 * @display_fd may be NO_DISPLAY. A private screen must be made on it only after this.
 */
void keys_open_or_die(struct keys *keys, const struct options *options, enum key_reader reader,
		      int display_fd)
{
	const char *own_keys = NULL;
	bool terminal = false;

	if (!options->keyboard_count) {
		own_keys = device_keys(&options->device);
		/* A service's standard input ends at once, which would cancel before any key. */
		terminal = !own_keys || runs_in_foreground();
	}

	*keys = (struct keys){
		.reader = reader,
		.display_fd = display_fd,
		.timeout_ns = (u64)(options->seconds * NS_PER_S),
	};
	/* With no events asked for, poll() reports only that the display has gone. */
	keys->waits[WAIT_DISPLAY].fd = reader == READS_FOR_OWN_SCREEN ? display_fd : -1;
	if (reader == READS_FOR_OWN_SCREEN)
		keys_claim(display_fd);
	set_wait(keys, WAIT_SIGNALS, signals_open());
	/* poll() skips a negative descriptor. */
	set_wait(keys, WAIT_TERMINAL, terminal ? STDIN_FILENO : -1);
	if (own_keys)
		add_keyboard_or_die(keys, own_keys);
	if (options->keyboard_count)
		add_named_keyboards_or_die(keys, options);
	else
		set_wait(keys, WAIT_SHARING, -1);

	if (terminal) {
		terminal_make_raw();
		terminal_disable_suspend();
	}
}

/* Returns the next byte from the terminal, or EOF if none comes soon. */
static int next_byte(struct pollfd *terminal)
{
	u8 byte;

	if (poll(terminal, 1, SEQUENCE_MS) <= 0)
		return EOF;
	if (read(terminal->fd, &byte, 1) <= 0)
		return EOF;
	return byte;
}

/* Reads what follows an ESC: an arrow key's sequence, or nothing for the Escape key itself. */
static struct key from_sequence(struct pollfd *terminal)
{
	int byte = next_byte(terminal);

	if (byte != '[' && byte != 'O')
		return key_from_code(KEY_ESC);

	/* Skip the sequence's parameters, which tell of Shift and Ctrl. */
	do {
		byte = next_byte(terminal);
	} while (byte >= ' ' && byte < '@');

	switch (byte) {
	case 'A':
		return key_from_code(KEY_UP);
	case 'B':
		return key_from_code(KEY_DOWN);
	case 'C':
		return key_from_code(KEY_RIGHT);
	case 'D':
		/* A terminal has Escape, so its left key need not cancel. */
		return (struct key){ .name = "left" };
	}
	return (struct key){};
}

static struct key from_terminal(struct pollfd *terminal)
{
	int byte = next_byte(terminal);

	switch (byte) {
	case ESC:
		return from_sequence(terminal);
	case '\n':
	case '\r':
		return key_from_code(KEY_ENTER);
	case ' ':
		return key_from_code(KEY_SPACE);
	case 'q':
		return (struct key){ .name = "q", .press = PRESS_CANCEL };
	case CONTROL_D:
	case EOF:
		return gave_up;
	}
	if (isgraph(byte))
		return (struct key){ .name = { (char)byte } };
	return (struct key){};
}

/* A press that was meant for another program is no key at all. */
static struct key from_keyboard_or_die(struct keys *keys, struct keyboard *keyboard)
{
	struct key key;

	if (!keyboard_read(keyboard, &key))
		die("cannot read the keys: %m");
	if (*key.name && !key.released && !key_is_for(keys->reader, &key, keys->display_fd))
		return (struct key){};
	return key;
}

/* Reads from the first of the terminal and the keyboards that poll() has found ready. */
static struct key read_key_or_die(struct keys *keys)
{
	if (keys->waits[WAIT_TERMINAL].revents)
		return from_terminal(&keys->waits[WAIT_TERMINAL]);
	for (unsigned int i = 0; i < keys->keyboard_count; i++)
		if (keys->waits[WAIT_KEYBOARDS + i].revents)
			return from_keyboard_or_die(keys, &keys->keyboards[i]);
	return (struct key){};
}

/* Returns when the time of --timeout runs out if it starts now, or NEVER. */
u64 keys_deadline(const struct keys *keys)
{
	return keys->timeout_ns ? now_ns() + keys->timeout_ns : NEVER;
}

/*
 * Waits for a press, its end or a step, and returns it. Returns a key that has no name and means
 * PRESS_CANCEL at @deadline_ns, on a signal, at the end of standard input, and when the display of
 * a private screen goes away.
 */
struct key keys_next_or_die(struct keys *keys, u64 deadline_ns)
{
	struct pollfd *waits = keys->waits;
	struct key key = {};

	while (!*key.name && key.press != PRESS_CANCEL) {
		if (poll_until(waits, WAIT_KEYBOARDS + keys->keyboard_count, deadline_ns) <= 0)
			return gave_up;
		if (waits[WAIT_DISPLAY].revents || waits[WAIT_SIGNALS].revents)
			return gave_up;
		if (waits[WAIT_SHARING].revents)
			sharing_review(waits[WAIT_SHARING].fd, keys->keyboards,
				       keys->keyboard_count);
		key = read_key_or_die(keys);
	}
	return key;
}

/* The same for a new press or a step, within the time of --timeout. A held key does not count. */
struct key keys_await_or_die(struct keys *keys)
{
	u64 deadline = keys_deadline(keys);
	struct key key;

	do {
		key = keys_next_or_die(keys, deadline);
	} while (key.held || key.released);
	return key;
}
