// SPDX-License-Identifier: GPL-2.0
/* The command key, which lets a script wait for a button or a knob. */

#include <stdio.h>
#include <stdlib.h>

#include "../../common/base/errors.h"
#include "../input/keys.h"
#include "key.h"

static void hint_at_useless_keyboards(const struct keys *keys)
{
	for (unsigned int i = 0; i < keys->keyboard_count; i++) {
		const struct keyboard *keyboard = &keys->keyboards[i];

		if (!keyboard->is_knob && !keyboard_has_any_key(keyboard))
			hint("%s has no key and is no knob: look in /dev/input/by-path for another",
			     keyboard->path);
	}
}

/*
 * "lcdctl key": prints the name of the next press or step, or exits with status 1 if none comes.
 * A key that is still held from before does not count.
 */
void run_key_or_die(const struct options *options, char **args)
{
	struct keys keys;
	struct key key;

	keys_open_or_die(&keys, options);
	hint_at_useless_keyboards(&keys);
	do {
		key = keys_await_or_die(&keys, NO_DISPLAY);
	} while (key.held);

	if (!*key.name)
		exit(1);
	puts(key.name);
}
