// SPDX-License-Identifier: GPL-2.0
/* The commands for the attributes and the backlight. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

static const char *const read_only[] = { "columns", "rows", "label", "errors", "owner" };

/* Returns NULL past the last. */
static const char *name_at(size_t index)
{
	if (index < ARRAY_SIZE(read_only))
		return read_only[index];
	index -= ARRAY_SIZE(read_only);
	return index < SETTINGS ? lcd_settings[index].name : NULL;
}

static size_t index_or_die(const struct device *device, const char *name)
{
	device_driver_or_die(device);
	for (size_t i = 0; name_at(i); i++)
		if (!strcmp(name_at(i), name) && device_get(device, name))
			return i;
	die_usage("%s has no attribute \"%s\": \"lcdctl get\" lists them", device->path, name);
}

void run_get(const struct options *options, char **args)
{
	const struct device *device = &options->device;

	device_driver_or_die(device);
	if (*args)
		puts(device_get(device, name_at(index_or_die(device, *args))));
	for (size_t i = 0; !*args && name_at(i); i++)
		if (device_get(device, name_at(i)))
			printf("%s=%s\n", name_at(i), device_get(device, name_at(i)));
}

void run_set(const struct options *options, char **args)
{
	char *value = args[1];

	if (!value) {
		value = strchr(args[0], '=');
		if (!value)
			die_usage("too few arguments for set");
		*value++ = '\0';
	}
	if (index_or_die(&options->device, args[0]) < ARRAY_SIZE(read_only))
		die_usage("%s is read-only", args[0]);
	device_set_or_die(&options->device, args[0], value);
}

/* Returns false if @word is no colour. */
static bool parse_colour(const char *word, u32 *colour)
{
	static const char names[] = "red|orange|yellow|green|cyan|blue|magenta|purple|white";
	static const u32 colours[] = {
		0xff0000, 0xff8000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0x8000ff,
		0xffffff,
	};
	int index = word_index(names, word);

	if (index >= 0) {
		*colour = colours[index];
		return true;
	}
	if (*word != '#' && !isalpha((u8)*word))
		return false;
	if (*word != '#' || strlen(word) != 7 || strspn(word + 1, "0123456789abcdefABCDEF") != 6)
		die_usage("a colour is %s or like '#ff8000', and not \"%s\"", names, word);
	*colour = strtoul(word + 1, NULL, 16);
	return true;
}

void run_backlight(const struct options *options, char **args)
{
	static const char *const escapes[] = { "\033[L+", "\033[L-", "\033[L*" };
	const struct device *device = &options->device;
	int escape = word_index("on|off|flash", args[0]);
	double percent = 0;
	u32 colour;

	if (!strcmp(args[0], "toggle")) {
		device_driver_or_die(device);
		escape = device_light(device) > 0;
	}
	if (escape < 0 && parse_colour(args[0], &colour)) {
		device_driver_or_die(device);
		/* Black would outlast "on", and seem a fault. */
		if (colour)
			device_set_colour_or_die(device, colour);
		escape = !colour;
	}
	if (escape < 0) {
		percent = decimal_or_die("the level", args[0], 0, 100);
		device_driver_or_die(device);
	}
	if (escape < 0 || (*device->sysfs && !device_light_steps(device)))
		device_set_light_or_die(device, percent);
	else
		device_write_or_die(device, escapes[escape], strlen(escapes[escape]));
}
