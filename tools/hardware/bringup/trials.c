// SPDX-License-Identifier: GPL-2.0
/* Which kinds of module to try on a display on I2C, and in what order. */

#include "trials.h"

/*
 * Each trial is harmless to the chips of the later ones. A PCF8574 is read, so the controllers come
 * before it; its single bytes only move the register pointer of the other expanders. Of those, a
 * board that can have no other address is the likelier.
 */
enum stage { CONTROLLERS, PCF8574_BACKPACKS, FIXED_EXPANDERS, OTHER_EXPANDERS, STAGES };

static enum stage stage_of(const struct hd44780_module *module)
{
	if (module->bus == BUS_NATIVE_I2C)
		return CONTROLLERS;
	if (module->bus == BUS_PCF8574)
		return PCF8574_BACKPACKS;
	if (module->addresses[0].first == module->addresses[0].last)
		return FIXED_EXPANDERS;
	return OTHER_EXPANDERS;
}

static bool is_worth_trying(const struct display_config *given, const struct hd44780_module *module)
{
	if (given->light_chip && module->bus != BUS_NATIVE_I2C)
		return false;
	if (display_is_given(given, &given->module))
		return module == given->module;
	if (display_is_given(given, &given->backpack) && module->bus != BUS_PCF8574)
		return false;
	return hd44780_module_can_be_at(module, given->address);
}

/* Returns the modules that fit what the user has @given, in order, and NULL past the last. */
const struct hd44780_module *module_to_try(const struct display_config *given, unsigned int index)
{
	const struct hd44780_module *module;
	unsigned int count = 0;

	for (enum stage stage = 0; stage < STAGES; stage++) {
		for (unsigned int i = 0; (module = hd44780_module_at(i)); i++) {
			if (stage_of(module) != stage || !is_worth_trying(given, module))
				continue;
			if (count++ == index)
				return module;
		}
	}
	return NULL;
}
