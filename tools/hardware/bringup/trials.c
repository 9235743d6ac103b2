// SPDX-License-Identifier: GPL-2.0
/* Which kinds of module and which wirings to try on a display on I2C, and in what order. */

#include "../../common/base/strutils.h"
#include "../../common/display/words.h"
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

static void add_trial(struct trials *trials, const struct display_config *display)
{
	trials->list = grow_array(trials->list, trials->count + 1, sizeof(*display));
	trials->list[trials->count++] = *display;
}

/* Adds a trial for each wiring that comes after the display's own in the table of backpacks. */
static void add_later_wirings(struct trials *trials, const struct display_config *display)
{
	const struct lcd_backpack_wiring *backpack;
	struct display_config trial = *display;
	bool is_later = false;

	for (unsigned int i = 0; (backpack = lcd_backpack_at(i)); i++) {
		if (is_later) {
			trial.backpack = backpack;
			display_mark_given(&trial, &trial.backpack);
			add_trial(trials, &trial);
		}
		if (backpack == display->backpack)
			is_later = true;
	}
}

static void add_module(struct trials *trials, const struct display_config *given,
		       const struct hd44780_module *module)
{
	struct display_config trial = *given;

	if (module != given->module) {
		trial.module = module;
		display_mark_given(&trial, &trial.module);
	}
	add_trial(trials, &trial);
	if (module->bus == BUS_PCF8574)
		add_later_wirings(trials, &trial);
}

/* Returns each display that fits what the user has @given. The caller frees the list. */
struct trials trials_make(const struct display_config *given)
{
	const struct hd44780_module *module;
	struct trials trials = {};

	for (enum stage stage = 0; stage < STAGES; stage++)
		for (unsigned int i = 0; (module = hd44780_module_at(i)); i++)
			if (stage_of(module) == stage && is_worth_trying(given, module))
				add_module(&trials, given, module);
	return trials;
}
