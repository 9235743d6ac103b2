/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_KEYS_KEYBOARD_H
#define AUXLCD_COMMON_KEYS_KEYBOARD_H

#include <linux/input.h>
#include <linux/types.h>

/* What a key means to a menu. */
enum press { PRESS_NONE, PRESS_UP, PRESS_DOWN, PRESS_ENTER, PRESS_CANCEL };

/* A press of a key, or a step of a knob. */
struct key {
	char name[16];		/* empty if there was neither */
	enum press press;
	bool held;		/* it repeats, because the key has not been let go */
	bool released;		/* it is no press, but the end of one */
	u64 time_ns;		/* on the clock of now_ns(), if it is from an input device */
};

/* An input device: a keyboard, a button or a knob. */
struct keyboard {
	const char *path;
	int fd;
	bool is_knob;
	struct input_absinfo axis;	/* of a knob that reports its position */
};

struct key key_from_code(unsigned int code);
bool keyboard_open(struct keyboard *keyboard, const char *path);
void keyboard_open_or_die(struct keyboard *keyboard, const char *path);
bool keyboard_has_any_key(const struct keyboard *keyboard);
bool keyboard_has_press(const struct keyboard *keyboard, enum press press);
bool keyboard_has_power_key(const struct keyboard *keyboard);
bool keyboard_read(struct keyboard *keyboard, struct key *key);

#endif
