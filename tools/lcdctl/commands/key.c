// SPDX-License-Identifier: GPL-2.0
/* The command key, which lets a script wait for a button or a knob. */

#include <fcntl.h>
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
 * With --follow it prints each, and ends well if there has been any.
 */
void run_key_or_die(const struct options *options, char **args)
{
	const struct device *device = &options->device;
	int display_fd = *device->sysfs ? open(device->path, O_RDONLY | O_CLOEXEC) : NO_DISPLAY;
	bool has_any = false;
	struct keys keys;

	keys_open_or_die(&keys, options, READS_THE_REST, display_fd);
	hint_at_useless_keyboards(&keys);
	do {
		struct key key = keys_await_or_die(&keys);

		if (!*key.name)
			break;
		has_any = true;
		puts(key.name);
	} while (options->follow && !fflush(stdout));

	if (!has_any)
		exit(1);
}
