// SPDX-License-Identifier: GPL-2.0
/* The presses and steps of one input device, and their names. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "../base/clock.h"
#include "../base/errors.h"
#include "keyboard.h"

#define LONG_BITS	(CHAR_BIT * sizeof(long))

/* The values of a key's input event. */
#define RELEASED	0
#define REPEATED	2

static const struct {
	unsigned int code;
	struct key key;
} named_keys[] = {
	{ KEY_UP, { .name = "up", .press = PRESS_UP } },
	{ KEY_DOWN, { .name = "down", .press = PRESS_DOWN } },
	{ KEY_LEFT, { .name = "left", .press = PRESS_CANCEL } },
	{ KEY_RIGHT, { .name = "right" } },
	{ KEY_ENTER, { .name = "enter", .press = PRESS_ENTER } },
	{ KEY_KPENTER, { .name = "enter", .press = PRESS_ENTER } },
	{ KEY_OK, { .name = "ok", .press = PRESS_ENTER } },
	{ KEY_SELECT, { .name = "select", .press = PRESS_ENTER } },
	{ KEY_ESC, { .name = "escape", .press = PRESS_CANCEL } },
	{ KEY_BACK, { .name = "back", .press = PRESS_CANCEL } },
	{ KEY_SPACE, { .name = "space" } },
	{ KEY_POWER, { .name = "power" } },
};

/* The codes that a device can send in one type of event. No type has more than the keys. */
struct codes {
	unsigned long bits[KEY_CNT / LONG_BITS];
};

static struct codes codes_of(const struct keyboard *keyboard, unsigned int type)
{
	struct codes codes = {};

	ioctl(keyboard->fd, EVIOCGBIT(type, sizeof(codes.bits)), codes.bits);
	return codes;
}

static bool has_code(const struct codes *codes, unsigned int code)
{
	return codes->bits[code / LONG_BITS] & (1UL << (code % LONG_BITS));
}

static unsigned int count_codes(const struct codes *codes)
{
	unsigned int count = 0;

	for (unsigned int code = 0; code < KEY_CNT; code++)
		if (has_code(codes, code))
			count++;
	return count;
}

/* Returns the key that has the kernel's @code. One without a name is called after its code. */
struct key key_from_code(unsigned int code)
{
	struct key key = {};

	for (size_t i = 0; i < ARRAY_SIZE(named_keys); i++)
		if (named_keys[i].code == code)
			return named_keys[i].key;
	snprintf(key.name, sizeof(key.name), "code-%u", code);
	return key;
}

/* A knob has a single axis, which may have any code. A mouse or a joystick has more. */
static void look_for_knob(struct keyboard *keyboard)
{
	const struct codes relative = codes_of(keyboard, EV_REL);
	const struct codes absolute = codes_of(keyboard, EV_ABS);

	keyboard->is_knob = count_codes(&relative) + count_codes(&absolute) == 1;
	for (unsigned int code = 0; keyboard->is_knob && code < ABS_CNT; code++)
		if (has_code(&absolute, code))
			ioctl(keyboard->fd, EVIOCGABS(code), &keyboard->axis);
}

/* Opens the input device at @path, and returns whether it could; if not, errno says why. */
bool keyboard_open(struct keyboard *keyboard, const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0)
		return false;
	if (ioctl(fd, EVIOCSCLOCKID, &(int){ CLOCK_MONOTONIC })) {
		close(fd);
		errno = ENOTTY;
		return false;
	}

	*keyboard = (struct keyboard){ .fd = fd };
	look_for_knob(keyboard);
	return true;
}

/* The same, for a @path that outlives @keyboard. */
void keyboard_open_or_die(struct keyboard *keyboard, const char *path)
{
	if (keyboard_open(keyboard, path))
		keyboard->path = path;
	else if (errno == EACCES)
		die("cannot open %s (%m): join its group, input or video, and log in again", path);
	else if (errno == ENOTTY)
		die("%s is not an input device: name one of /dev/input/event*", path);
	else
		die("cannot open %s (%m): look in /dev/input/by-path", path);
}

/* Returns whether @keyboard has a key or a button, whatever its code. */
bool keyboard_has_any_key(const struct keyboard *keyboard)
{
	const struct codes codes = codes_of(keyboard, EV_KEY);

	return count_codes(&codes) > 0;
}

/* Returns whether @keyboard has a key that means @press. */
bool keyboard_has_press(const struct keyboard *keyboard, enum press press)
{
	const struct codes codes = codes_of(keyboard, EV_KEY);

	for (size_t i = 0; i < ARRAY_SIZE(named_keys); i++)
		if (named_keys[i].key.press == press && has_code(&codes, named_keys[i].code))
			return true;
	return false;
}

/* Returns whether @keyboard has a key on which the system itself would act. */
bool keyboard_has_power_key(const struct keyboard *keyboard)
{
	static const unsigned int power_keys[] = {
		KEY_POWER, KEY_POWER2, KEY_RESTART, KEY_SLEEP, KEY_SUSPEND
	};
	const struct codes codes = codes_of(keyboard, EV_KEY);

	for (size_t i = 0; i < ARRAY_SIZE(power_keys); i++)
		if (has_code(&codes, power_keys[i]))
			return true;
	return false;
}

static struct key key_from_turn(long long turn)
{
	if (turn > 0)
		return (struct key){ .name = "clockwise", .press = PRESS_DOWN };
	if (turn < 0)
		return (struct key){ .name = "anticlockwise", .press = PRESS_UP };
	return (struct key){};
}

static struct key key_from_position(struct input_absinfo *axis, int position)
{
	long long range = (long long)axis->maximum - axis->minimum;
	long long turn = (long long)position - axis->value;

	axis->value = position;
	/* A knob that rolls over jumps to the far end of its range, against the way it turns. */
	if (llabs(turn) > 1 && llabs(turn) > range / 2)
		return key_from_turn(-turn);
	return key_from_turn(turn);
}

/*
 * Reads one event into @key, which has no name if that was neither of a key nor a step. Returns
 * false, with errno, if the device has gone.
 */
bool keyboard_read(struct keyboard *keyboard, struct key *key)
{
	struct input_event event;

	*key = (struct key){};
	if (read(keyboard->fd, &event, sizeof(event)) < 0)
		return errno == EAGAIN;

	/* The display's own knob may have come since the device was opened, and has such steps. */
	if (event.type == EV_REL && !keyboard->is_knob)
		look_for_knob(keyboard);

	if (event.type == EV_KEY) {
		*key = key_from_code(event.code);
		key->held = event.value == REPEATED;
		key->released = event.value == RELEASED;
	} else if (event.type == EV_REL && keyboard->is_knob) {
		*key = key_from_turn(event.value);
	} else if (event.type == EV_ABS && keyboard->is_knob) {
		*key = key_from_position(&keyboard->axis, event.value);
	}
	key->time_ns = event.input_event_sec * NS_PER_S + event.input_event_usec * 1000ULL;
	return true;
}
