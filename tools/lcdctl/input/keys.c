// SPDX-License-Identifier: GPL-2.0
/* Key presses, from the terminal and from input devices. */

#include <ctype.h>
#include <stdio.h>
#include <unistd.h>

#include "../../common/base/signals.h"
#include "../../common/base/terminal.h"
#include "keys.h"

#define ESC		0x1b
#define CONTROL_D	0x04
#define SEQUENCE_MS	100	/* the longest pause inside an arrow key's bytes */
#define NO_TIMEOUT	(-1)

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

static bool runs_in_foreground(void)
{
	return tcgetpgrp(STDIN_FILENO) == getpgrp();
}

/*
 * Opens the input devices of --keys. Without any, it takes standard input, and the display's own
 * keys if it has some. From now on a signal cancels like a key, and does not end the program.
 */
void keys_open_or_die(struct keys *keys, const struct options *options)
{
	const char *own_keys = NULL;
	bool terminal = false;

	if (!options->keyboard_count) {
		own_keys = device_keys(&options->device);
		/* A service's standard input ends at once, which would cancel before any key. */
		terminal = !own_keys || runs_in_foreground();
	}

	*keys = (struct keys){ .timeout_ms = NO_TIMEOUT };
	if (options->seconds)
		keys->timeout_ms = (int)(1000 * options->seconds);
	set_wait(keys, WAIT_SIGNALS, signals_open());
	/* poll() skips a negative descriptor. */
	set_wait(keys, WAIT_TERMINAL, terminal ? STDIN_FILENO : -1);
	if (own_keys)
		add_keyboard_or_die(keys, own_keys);
	for (unsigned int i = 0; i < options->keyboard_count; i++)
		add_keyboard_or_die(keys, options->keyboards[i]);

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

/* Reads from the first of the terminal and the keyboards that poll() has found ready. */
static struct key read_key_or_die(struct keys *keys)
{
	if (keys->waits[WAIT_TERMINAL].revents)
		return from_terminal(&keys->waits[WAIT_TERMINAL]);
	for (unsigned int i = 0; i < keys->keyboard_count; i++)
		if (keys->waits[WAIT_KEYBOARDS + i].revents)
			return keyboard_read_or_die(&keys->keyboards[i]);
	return (struct key){};
}

/*
 * Waits for a press or a step, and returns it. Returns a key that has no name and means
 * PRESS_CANCEL after the time of --timeout, on a signal, at the end of standard input, and when
 * the display at @display_fd, which may be NO_DISPLAY, goes away.
 */
struct key keys_await_or_die(struct keys *keys, int display_fd)
{
	struct pollfd *waits = keys->waits;
	struct key key = {};

	waits[WAIT_DISPLAY].fd = display_fd;
	while (!*key.name && key.press != PRESS_CANCEL) {
		if (poll(waits, WAIT_KEYBOARDS + keys->keyboard_count, keys->timeout_ms) <= 0)
			return gave_up;
		if (waits[WAIT_DISPLAY].revents || waits[WAIT_SIGNALS].revents)
			return gave_up;
		key = read_key_or_die(keys);
	}
	return key;
}
