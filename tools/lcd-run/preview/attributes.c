// SPDX-License-Identifier: GPL-2.0
/* The preview's files in /sys: those of the display, and those of its backlight. */

#include <stdlib.h>
#include <string.h>

#include "../../../driver/text/describe.h"
#include "../../common/base/strutils.h"
#include "../preload/message.h"
#include "attributes.h"

#define BRIGHTNESS	LIGHT_PREFIX "brightness"
#define INTENSITY	LIGHT_PREFIX "multi_intensity"

static const struct {
	const char *name;
	const char *value;
} constants[] = {
	{ "label", "" },
	{ "errors", "0" },
	{ LIGHT_PREFIX "max_brightness", "255" },
	{ LIGHT_PREFIX "multi_index", "red green blue" },
};

/* Returns the setting of that name, or SETTINGS. */
static enum lcd_setting find_setting(const char *name)
{
	enum lcd_setting setting = 0;

	while (setting < SETTINGS && strcmp(name, lcd_settings[setting].name) != 0)
		setting++;
	return setting;
}

static char *show_setting(const struct preview_display *display, enum lcd_setting setting)
{
	const char *const *choices = lcd_settings[setting].choices;
	u32 value = display->shared->look.settings[setting];

	return choices ? format("%s\n", choices[value]) : format("%u\n", value);
}

/* Returns the text of the attribute @name as a new string, or NULL if there is none such. */
char *attribute_show(const struct preview_display *display, const char *name)
{
	const struct lcd_layout *layout = &display->shared->layout;
	const unsigned int *colours = display->colours;
	enum lcd_setting setting = find_setting(name);
	char text[DESCRIPTION_BYTES];

	if (setting != SETTINGS)
		return show_setting(display, setting);
	for (size_t i = 0; i < ARRAY_SIZE(constants); i++)
		if (!strcmp(name, constants[i].name))
			return format("%s\n", constants[i].value);
	for (enum lcd_description i = 0; i < DESCRIPTIONS; i++) {
		if (strcmp(name, lcd_description_names[i]) != 0)
			continue;
		lcd_frame_describe(display->frame, layout, preview_display_is_lit(display), i,
				   text);
		return format("%s\n", text);
	}

	if (!strcmp(name, "columns"))
		return format("%u\n", layout->columns);
	if (!strcmp(name, "rows"))
		return format("%u\n", layout->rows);
	if (!strcmp(name, "owner"))
		return format("%d\n", display->top ? display->top->pid : 0);
	if (!strcmp(name, BRIGHTNESS))
		return format("%u\n", display->level);
	if (!strcmp(name, INTENSITY))
		return format("%u %u %u\n", colours[0], colours[1], colours[2]);
	return NULL;
}

/* Returns whether there is an attribute @name that can be written. */
bool attribute_is_writable(const char *name)
{
	return find_setting(name) != SETTINGS || !strcmp(name, BRIGHTNESS) ||
	       !strcmp(name, INTENSITY);
}

/* Reads so many decimal numbers, with a blank between two, and returns whether that is all. */
static bool parse_numbers(const char *text, unsigned long *numbers, size_t count)
{
	char *end;

	for (size_t i = 0; i < count; i++, text = end + 1) {
		numbers[i] = strtoul(text, &end, 10);
		if (*text < '0' || *text > '9' || *end != (i + 1 < count ? ' ' : '\0'))
			return false;
	}
	return true;
}

static bool store_setting(struct preview_display *display, enum lcd_setting setting,
			  const char *text)
{
	const struct lcd_setting_rule *rule = &lcd_settings[setting];
	unsigned long value = 0;

	if (rule->choices) {
		while (rule->choices[value] && strcmp(text, rule->choices[value]) != 0)
			value++;
		if (!rule->choices[value])
			return false;
	} else if (!parse_numbers(text, &value, 1) || value < rule->min || value > rule->max) {
		return false;
	}
	preview_display_set(display, setting, value);
	return true;
}

/* Sets a writable attribute to a @value that has no line end. Returns whether that is valid. */
bool attribute_store(struct preview_display *display, const char *name, const char *value)
{
	unsigned long numbers[COLOURS];

	if (!strcmp(name, BRIGHTNESS)) {
		if (!parse_numbers(value, numbers, 1))
			return false;
		preview_display_set_level(display, min(numbers[0], LIGHT_FULL));
	} else if (!strcmp(name, INTENSITY)) {
		if (!parse_numbers(value, numbers, COLOURS))
			return false;
		for (size_t i = 0; i < COLOURS; i++)
			display->colours[i] = min(numbers[i], LIGHT_FULL);
	} else if (!store_setting(display, find_setting(name), value)) {
		return false;
	}
	preview_display_paint(display);
	return true;
}
