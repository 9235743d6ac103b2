// SPDX-License-Identifier: GPL-2.0
/* Lists the addresses that answer on an I2C bus, and guesses from them which module is there. */

#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "../../common/display/words.h"
#include "survey.h"

/* Every chip's usual address is tried before any chip's other one. */
static struct survey find_light_or_die(const char *path)
{
	const struct lcd_light_chip *chip;

	for (unsigned int i = 0; (chip = lcd_light_chip_at(i)); i++)
		if (i2c_probe_or_die(path, chip->address) == ANSWERS)
			return (struct survey){ chip, chip->address };

	for (unsigned int i = 0; (chip = lcd_light_chip_at(i)); i++)
		if (chip->other_address && i2c_probe_or_die(path, chip->other_address) == ANSWERS)
			return (struct survey){ chip, chip->other_address };

	return (struct survey){ .light_chip = NULL, .light_address = NO_ADDRESS };
}

/* Returns the kinds of module that are likely at @address, as a phrase for the user. */
static const char *likely_modules(int address, bool has_light_chip)
{
	const struct hd44780_module *commonest = display_new(OVERLAY_I2C).module;
	const struct hd44780_module *module;
	char *phrase = NULL;

	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++) {
		if (module == commonest)
			continue;
		if (address != module->address && address != module->other_address)
			continue;

		append(&phrase, "%s%s (module=%s)", phrase ? ", or " : "", module->marking,
		       module->name);
		/* Of the modules that can have such a chip, the table has the likeliest first. */
		if (has_light_chip && module->bus == BUS_NATIVE_I2C)
			return phrase;
	}

	if (!phrase)
		return commonest->marking;
	if (hd44780_module_can_be_at(commonest, address) && !is_controller_address(address))
		append(&phrase, ", or else %s", commonest->marking);
	return phrase;
}

/*
 * Prints each address that answers in the @scan of the target's bus, and what is probably there.
 * Returns the backlight's chip that it found, if any. It writes no data to any chip.
 */
struct survey survey_or_die(const struct target *target, const struct bus_scan *scan)
{
	struct survey survey = { .light_chip = NULL, .light_address = NO_ADDRESS };
	char *guesses = NULL;

	for (int address = FIRST_I2C_ADDRESS; address <= LAST_I2C_ADDRESS; address++) {
		if (scan->at[address] == ABSENT)
			continue;

		printf("0x%02x %s\n", address,
		       scan->at[address] == ANSWERS ? "answers" : "is held by a driver");
		if (is_controller_address(address))
			survey = find_light_or_die(target->i2c_path);
		append(&guesses, "If 0x%02x is a display, it is probably %s.\n", address,
		       likely_modules(address, survey.light_chip));
	}

	/* A controller that is itself on I2C may stay silent until it is written to. */
	if (guesses)
		fputs(guesses, stdout);
	else if (target->display.module->bus != BUS_NATIVE_I2C)
		die("nothing answers on %s: check the supply, SDA and SCL", target->i2c_path);
	return survey;
}

static bool may_have_light_chip(const struct display_config *display)
{
	if (display_is_given(display, &display->module) && display->module->bus != BUS_NATIVE_I2C)
		return false;
	return is_controller_address(display->address);
}

/* Asks whether the backlight's chip that was found may be used, and if so adds it to @display. */
void survey_offer_light_or_die(const struct survey *survey, struct display_config *display,
			       struct dialog *dialog)
{
	if (!survey->light_chip || !may_have_light_chip(display))
		return;
	if (display_is_given(display, &display->light_chip))
		return;

	printf("0x%02x answers too, and is probably its backlight's chip, a %s.\n",
	       survey->light_address, survey->light_chip->name);
	if (!confirm_or_die(dialog, "May that be written to?"))
		return;

	display->light_chip = survey->light_chip;
	display_mark_given(display, &display->light_chip);
	if (survey->light_address != survey->light_chip->address) {
		display->light_address = survey->light_address;
		display_mark_given(display, &display->light_address);
	}
}
