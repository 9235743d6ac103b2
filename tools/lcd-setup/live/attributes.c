// SPDX-License-Identifier: GPL-2.0
/* The parameters that a display can change while it runs: its settings, and its light. */

#include <string.h>

#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "../../common/display/parameters.h"
#include "../../common/display/words.h"
#include "attributes.h"

static const char *attribute_folder(const char *root, const struct running_display *running)
{
	return format("%s/sys/class/misc/%s", root, running->name);
}

/* Returns the value as its attribute has it, or NULL if the overlay lacks that setting. */
static const char *setting_text(const struct display_config *display, enum lcd_setting setting)
{
	const char *name = lcd_settings[setting].name;
	const struct parameter *parameter = parameter_find(display->overlay, name);

	return parameter ? display_value(display, parameter) : NULL;
}

static void update_light(const struct running_display *running, bool on)
{
	const char *led = format("/sys/class/leds/%s::backlight", running->name);
	bool is_on = strcmp(read_value(led, "brightness") ?: "0", "0") != 0;
	const char *most = read_value(led, "max_brightness");

	if (most && on != is_on)
		write_value(led, "brightness", "%s\n", on ? most : "0");
}

/*
 * Gives a display of this system the settings of @new, which follows @old in config.txt. One that
 * config.txt has never mentioned keeps the value that it may have from lcdctl. What the driver
 * refuses is left for with_attributes() to find.
 */
void attributes_update(const struct running_display *running, const struct display_config *old,
		       const struct display_config *new)
{
	const struct display_config *node = &running->config;

	for (enum lcd_setting i = 0; i < SETTINGS; i++) {
		const char *text = setting_text(new, i);
		bool is_changed = new->settings[i] != old->settings[i] ||
				  new->settings[i] != node->settings[i];

		if (text && (is_changed || display_is_given(new, &new->settings[i])))
			write_value(attribute_folder("", running), lcd_settings[i].name, "%s\n",
				    text);
	}
	if (new->light_starts_on != old->light_starts_on ||
	    display_is_given(new, &new->light_starts_on))
		update_light(running, new->light_starts_on);
}

/*
 * Returns the display at @root as it is now, for comparing with config.txt. A node cannot change,
 * so an attribute that has the @configured value counts too.
 */
struct running_display with_attributes(const char *root, const struct display_config *configured,
				       const struct running_display *running)
{
	struct running_display now = *running;

	if (!running->name)
		return now;

	for (enum lcd_setting i = 0; i < SETTINGS; i++) {
		const char *wanted = setting_text(configured, i);
		const char *actual = read_value(attribute_folder(root, running),
						lcd_settings[i].name);

		if (wanted && actual && !strcmp(wanted, actual))
			now.config.settings[i] = configured->settings[i];
	}

	/* It says only how the light starts, and that is past. */
	now.config.light_starts_on = configured->light_starts_on;
	return now;
}
