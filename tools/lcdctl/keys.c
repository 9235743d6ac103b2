// SPDX-License-Identifier: GPL-2.0
/* Key presses, from the terminal and from input devices. */

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../common/signals.h"
#include "../common/terminal.h"
#include "keys.h"

#define ESC		0x1b
#define CONTROL_D	0x04
#define SEQUENCE_MS	100	/* the longest pause inside an arrow key's bytes */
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

	if (fd < 0)
		die("cannot open %s (%m): %s", path, errno == EACCES ?
		    "join its group, input or video, and log in again" :
		    "look in /dev/input/by-path");
	if (ioctl(fd, EVIOCGVERSION, &version))
		die("%s is not an input device: name one of /dev/input/event*", path);
	/* Otherwise the keys would also type into the console. */
	ioctl(fd, EVIOCGRAB, 1);
	add_wait(keys, fd);
}

/* A signal cancels like a key, so that the terminal is always put back. */
void keys_open_or_die(struct keys *keys, const struct options *options)
{
	const char *own = options->keyboard_count ? NULL : device_keys(&options->device);
	/* A service has no terminal, and its end of input must not cancel the display's keys. */
	bool terminal = own ? tcgetpgrp(STDIN_FILENO) == getpgrp() : !options->keyboard_count;

	*keys = (struct keys){ .count = WAIT_SIGNALS };
	add_wait(keys, signals_open());
	add_wait(keys, terminal ? STDIN_FILENO : -1);
	if (own)
		add_keyboard_or_die(keys, own);
	for (unsigned int i = 0; i < options->keyboard_count; i++)
		add_keyboard_or_die(keys, options->keyboards[i]);

	if (terminal) {
		terminal_make_raw();
		terminal_disable_suspend();
	}
}

/* Returns EOF if none comes soon. */
static int next_byte(struct pollfd *terminal)
{
	u8 byte;

	return poll(terminal, 1, SEQUENCE_MS) > 0 && read(terminal->fd, &byte, 1) > 0 ? byte : EOF;
}

static enum press from_sequence(struct pollfd *terminal)
{
	int byte = next_byte(terminal);

	if (byte != '[' && byte != 'O')
		return PRESS_CANCEL;
	do {
		byte = next_byte(terminal);
	} while (byte >= ' ' && byte < '@');

	if (byte == 'A')
		return PRESS_UP;
	return byte == 'B' ? PRESS_DOWN : PRESS_NONE;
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

static enum press from_keyboard(int fd)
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

/* The end of the time, or of the display, cancels. */
enum press keys_await(struct keys *keys, int timeout_ms)
{
	struct pollfd *waits = keys->waits;
	enum press press = PRESS_NONE;

	while (press == PRESS_NONE) {
		if (poll(waits, keys->count, timeout_ms) <= 0 || waits[WAIT_DISPLAY].revents ||
		    waits[WAIT_SIGNALS].revents)
			return PRESS_CANCEL;
		if (waits[WAIT_TERMINAL].revents)
			press = from_terminal(&waits[WAIT_TERMINAL]);
		for (unsigned int i = WAIT_KEYBOARDS; i < keys->count && press == PRESS_NONE; i++)
			if (waits[i].revents)
				press = from_keyboard(waits[i].fd);
	}
	return press;
}
