// SPDX-License-Identifier: GPL-2.0
/* Key presses, from the terminal and from input devices. */

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../common/errors.h"
#include "../common/signals.h"
#include "../common/terminal.h"
#include "keys.h"

#define ESC		0x1b
#define CONTROL_D	0x04
#define SEQUENCE_MS	100	/* the longest pause inside an arrow key's bytes */

/* The values of a key's input event. A key that is held goes on to send a third. */
#define RELEASED	0
#define PRESSED		1

static void add_wait(struct keys *keys, int fd)
{
	keys->waits[keys->count++] = (struct pollfd){ .fd = fd, .events = POLLIN };
}

static void add_keyboard_or_die(struct keys *keys, const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	int version;

	if (fd < 0 && errno == EACCES)
		die("cannot open %s (%m): join its group, input or video, and log in again", path);
	if (fd < 0)
		die("cannot open %s (%m): look in /dev/input/by-path", path);
	if (ioctl(fd, EVIOCGVERSION, &version))
		die("%s is not an input device: name one of /dev/input/event*", path);
	/* Grabbing the device keeps its keys from also typing into the console. */
	ioctl(fd, EVIOCGRAB, 1);
	add_wait(keys, fd);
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

	*keys = (struct keys){ .count = WAIT_SIGNALS };
	add_wait(keys, signals_open());
	/* poll() skips a negative descriptor. */
	add_wait(keys, terminal ? STDIN_FILENO : -1);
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
static enum press from_sequence(struct pollfd *terminal)
{
	int byte = next_byte(terminal);

	if (byte != '[' && byte != 'O')
		return PRESS_CANCEL;

	/* Skip the sequence's parameters, which tell of Shift and Ctrl. */
	do {
		byte = next_byte(terminal);
	} while (byte >= ' ' && byte < '@');

	if (byte == 'A')
		return PRESS_UP;
	if (byte == 'B')
		return PRESS_DOWN;
	return PRESS_NONE;
}

static enum press from_terminal(struct pollfd *terminal)
{
	switch (next_byte(terminal)) {
	case ESC:
		return from_sequence(terminal);
	case '\n':
	case '\r':
		return PRESS_ENTER;
	case 'q':
	case CONTROL_D:
	case EOF:
		return PRESS_CANCEL;
	}
	return PRESS_NONE;
}

static enum press from_keyboard_or_die(int fd)
{
	struct input_event event;

	if (read(fd, &event, sizeof(event)) < 0)
		die("cannot read the keys: %m");
	if (event.type != EV_KEY || event.value == RELEASED)
		return PRESS_NONE;

	switch (event.code) {
	case KEY_UP:
		return PRESS_UP;
	case KEY_DOWN:
		return PRESS_DOWN;
	case KEY_ENTER:
	case KEY_KPENTER:
	case KEY_OK:
	case KEY_SELECT:
		/* A key that is still held from before must not choose. */
		return event.value == PRESSED ? PRESS_ENTER : PRESS_NONE;
	case KEY_ESC:
	case KEY_BACK:
	case KEY_LEFT:
		return PRESS_CANCEL;
	}
	return PRESS_NONE;
}

/*
 * Waits for a key that means something, and returns its meaning. Returns PRESS_CANCEL as well
 * after @timeout_ms without any key, on a signal, and when the display at @display_fd goes away.
 */
enum press keys_await_or_die(struct keys *keys, int display_fd, int timeout_ms)
{
	struct pollfd *waits = keys->waits;
	enum press press = PRESS_NONE;

	waits[WAIT_DISPLAY].fd = display_fd;
	while (press == PRESS_NONE) {
		if (poll(waits, keys->count, timeout_ms) <= 0)
			return PRESS_CANCEL;
		if (waits[WAIT_DISPLAY].revents || waits[WAIT_SIGNALS].revents)
			return PRESS_CANCEL;
		if (waits[WAIT_TERMINAL].revents)
			press = from_terminal(&waits[WAIT_TERMINAL]);
		for (unsigned int i = WAIT_KEYBOARDS; i < keys->count && press == PRESS_NONE; i++)
			if (waits[i].revents)
				press = from_keyboard_or_die(waits[i].fd);
	}
	return press;
}
