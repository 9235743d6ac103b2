// SPDX-License-Identifier: GPL-2.0
/* What can be asked of a display's description. */

#include <string.h>

#include "../base/strutils.h"
#include "display.h"

/* Returns the overlay that sets up a module of that kind. */
enum overlay module_overlay(const struct hd44780_module *module)
{
	return module->bus == BUS_GPIO ? OVERLAY_GPIO : OVERLAY_I2C;
}

/* Returns the word that stated @member, such as &display->address, or NULL if none did. */
const char *display_given_word(const struct display_config *display, const void *member)
{
	size_t offset = (const char *)member - (const char *)display;

	for (unsigned int i = 0; i < display->given_count; i++)
		if (display->given[i].member == offset)
			return display->given[i].word;
	return NULL;
}

/* Returns whether @member, such as &display->address, was stated rather than left as it is. */
bool display_is_given(const struct display_config *display, const void *member)
{
	return display_given_word(display, member);
}

/* Returns whether nothing was stated but, perhaps, the label. */
bool display_has_only_label(const struct display_config *display)
{
	return display->given_count == (display->label ? 1 : 0);
}

/* Returns whether the backlight or the contrast is on hardware PWM. */
bool display_has_pwm(const struct display_config *display)
{
	return display->light_pwm != NO_GPIO || display->contrast_pwm != NO_GPIO;
}

/* Returns whether a GPIO switches or dims the backlight. */
bool display_has_light_gpio(const struct display_config *display)
{
	return display->light_pwm != NO_GPIO || display->pins[SIGNAL_LIGHT] != NO_GPIO;
}

/* Returns the path of its bus's node, or NULL if the bus is known by its number alone. */
const char *display_bus_path(const struct display_config *display)
{
	return display->bus == GPIO_I2C_BUS ? GPIO_I2C_PATH : display->bus_path;
}

/* Returns whether it is on the I2C bus of header pins 3 and 5. */
bool display_is_on_usual_bus(const struct display_config *display)
{
	return display->overlay == OVERLAY_I2C && display->bus == USUAL_I2C_BUS &&
	       !display->bus_path;
}

/* Returns whether it has that overlay and that label, or none. The two tell displays apart. */
bool display_is_named(const struct display_config *display, enum overlay overlay,
		      const char *label)
{
	return display->overlay == overlay && !strcmp(display->label ?: "", label ?: "");
}

/* Returns the words that name it to lcd-setup, such as "auxlcd-i2c label=door", as a new string. */
char *display_name(const struct display_config *display)
{
	char *name = format("%s", overlays[display->overlay].name);

	if (display->label)
		append(&name, " label=%s", display->label);
	return name;
}

/* Returns the shape of a character module, as the driver's code takes it. */
struct hd44780_geometry display_geometry(const struct display_config *display)
{
	return (struct hd44780_geometry){
		.columns = display->columns,
		.rows = display->rows,
		.chips = display->pins[SIGNAL_E2] == NO_GPIO ? 1 : 2,
		.split = display->split,
	};
}
