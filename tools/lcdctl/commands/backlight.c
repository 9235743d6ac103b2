// SPDX-License-Identifier: GPL-2.0
/* The command backlight, which switches, dims and colours the light. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/base/errors.h"
#include "../../common/base/numbers.h"
#include "../../common/base/strutils.h"
#include "backlight.h"

#define LIGHT_ON	"\033[L+"
#define LIGHT_OFF	"\033[L-"
#define LIGHT_FLASH	"\033[L*"

#define BLACK		0x000000
#define HEX_DIGITS	"0123456789abcdefABCDEF"

static const struct {
	const char *name;
	u32 rgb;
} colours[] = {
	{ "red", 0xff0000 },
	{ "orange", 0xff8000 },
	{ "yellow", 0xffff00 },
	{ "green", 0x00ff00 },
	{ "cyan", 0x00ffff },
	{ "blue", 0x0000ff },
	{ "magenta", 0xff00ff },
	{ "purple", 0x8000ff },
	{ "white", 0xffffff },
};

static bool is_hex_colour(const char *word)
{
	return word[0] == '#' && strlen(word + 1) == 6 && strspn(word + 1, HEX_DIGITS) == 6;
}

/* Returns the colour that @word names or spells, as 0xRRGGBB. */
static u32 colour_or_die(const char *word)
{
	char *names = NULL;

	if (is_hex_colour(word))
		return strtoul(word + 1, NULL, 16);
	for (size_t i = 0; i < ARRAY_SIZE(colours); i++)
		if (!strcasecmp(word, colours[i].name))
			return colours[i].rgb;

	for (size_t i = 0; i < ARRAY_SIZE(colours); i++)
		append(&names, "%s%s", i ? "|" : "", colours[i].name);
	die_usage("a colour is %s or like '#ff8000', and not \"%s\"", names, word);
}

static void send_escape_or_die(const struct device *device, const char *escape)
{
	bool lacks_light = *device->sysfs && !device_light_steps(device);

	/* The driver would ignore the escape. Setting a level fails, and tells the user why. */
	if (lacks_light)
		device_set_light_or_die(device, 0);
	else
		device_write_or_die(device, escape, strlen(escape));
}

static void toggle_or_die(const struct device *device)
{
	device_driver_or_die(device);
	send_escape_or_die(device, device_light(device) > 0 ? LIGHT_OFF : LIGHT_ON);
}

static void set_colour_or_die(const struct device *device, u32 colour)
{
	device_driver_or_die(device);

	/* Black switches the light off and keeps the old colour, so that "on" lights it again. */
	if (colour == BLACK) {
		send_escape_or_die(device, LIGHT_OFF);
		return;
	}
	device_set_colour_or_die(device, colour);
	send_escape_or_die(device, LIGHT_ON);
}

static void set_level_or_die(const struct device *device, double percent)
{
	device_driver_or_die(device);
	device_set_light_or_die(device, percent);
}

/* "lcdctl backlight on|off|toggle|flash|PERCENT|COLOUR": does that to the backlight. */
void run_backlight_or_die(const struct options *options, char **args)
{
	const struct device *device = &options->device;
	const char *word = args[0];

	if (!strcasecmp(word, "on"))
		send_escape_or_die(device, LIGHT_ON);
	else if (!strcasecmp(word, "off"))
		send_escape_or_die(device, LIGHT_OFF);
	else if (!strcasecmp(word, "flash"))
		send_escape_or_die(device, LIGHT_FLASH);
	else if (!strcasecmp(word, "toggle"))
		toggle_or_die(device);
	else if (word[0] == '#' || isalpha((unsigned char)word[0]))
		set_colour_or_die(device, colour_or_die(word));
	else
		set_level_or_die(device, decimal_or_die("the level", word, 0, 100));
}
