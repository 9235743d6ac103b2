// SPDX-License-Identifier: GPL-2.0
/* Which GPIOs a display needs, and whether any is needed twice. */

#include <string.h>

#include "../base/errors.h"
#include "pin-map.h"
#include "words.h"

/* With 18-bit colour, the TFT leaves these six GPIOs to its touch screen and its backlight. */
#define TSC2007_GPIOS	(BIT(10) | BIT(11) | BIT(27))
#define ADS7846_GPIOS	(TSC2007_GPIOS | BIT(19) | BIT(26))
#define TFT_LIGHT_GPIO	BIT(18)

/* Gives @user those of the mask @gpios that have no user yet. */
void pin_map_add(struct pin_map *map, unsigned long gpios, const char *user)
{
	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (gpios & BIT(gpio) && !map->users[gpio])
			map->users[gpio] = user;
}

static const char *claim(struct pin_map *map, unsigned long gpios, const char *user)
{
	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++) {
		const char *first = map->users[gpio];

		if (!(gpios & BIT(gpio)))
			continue;
		/* A display has each parameter once, so the same name is another display's. */
		if (first && !strcmp(first, user))
			first = "another display";
		if (first)
			return complaint("GPIO %u is used twice, by %s and by %s: move one of them",
					 gpio, first, user);
		map->users[gpio] = user;
	}
	return NULL;
}

static const char *claim_tft(struct pin_map *map, const struct display_config *display)
{
	static const unsigned long touch_gpios[] = {
		[TOUCH_TSC2007] = TSC2007_GPIOS, [TOUCH_ADS7846] = ADS7846_GPIOS, [TOUCH_NONE] = 0,
	};
	const char *clash;

	if (display->tft.depth == DEPTH_24_BITS)
		clash = claim(map, ALL_GPIOS, "depth=24");
	else
		clash = claim(map, ALL_GPIOS & ~(ADS7846_GPIOS | TFT_LIGHT_GPIO), "the TFT");
	if (clash)
		return clash;

	clash = claim(map, touch_gpios[display->tft.touch], "touch (try touch=none)");
	if (clash || !display->tft.backlight)
		return clash;
	return claim(map, TFT_LIGHT_GPIO, "the TFT's backlight (try backlight=off)");
}

/* Adds a display's GPIOs to @map. Returns a message about the first that is taken, or NULL. */
const char *pin_map_claim(struct pin_map *map, const struct display_config *display)
{
	const char *clash = NULL;

	if (display->overlay == OVERLAY_TFT)
		return claim_tft(map, display);
	if (display_is_on_usual_bus(display) && !map->has_i2c_bus) {
		clash = claim(map, I2C_GPIOS, "the I2C bus");
		map->has_i2c_bus = !clash;
	}

	for_each_parameter(parameter, display->overlay) {
		int gpio = display_pin(display, parameter);

		if (!clash && gpio != NO_GPIO)
			clash = claim(map, BIT(gpio), parameter->name);
	}
	return clash;
}
