// SPDX-License-Identifier: GPL-2.0
/* "lcd-bringup i2c": finds a module on I2C, and which kind it is. */

#include <stdlib.h>

#include "../common/errors.h"
#include "pattern.h"
#include "search.h"
#include "survey.h"
#include "trials.h"

/* Tries the target's display as it now stands, and returns whether the user sees the pattern. */
static bool try_display_or_die(const struct target *target, struct dialog *dialog,
			       struct direct *direct)
{
	const struct display_config *display = &target->display;

	if (display->module->bus == BUS_PCF8574)
		printf("\nTrying the wiring \"%s\".\n", display->backpack->name);
	else
		printf("\nTrying the module \"%s\".\n", display->module->name);

	direct_open_or_die(direct, target);
	if (!direct_try_write_or_die(direct, "")) {
		puts("The chip is another one.");
		return false;
	}
	pattern_show_or_die(direct, display);
	return confirm_or_die(dialog, "Do you see that, with the backlight on if there is one?");
}

/* Finds the module on the target's bus, and prints the lines for config.txt. */
void search_or_die(struct target *target, struct dialog *dialog, struct direct *direct)
{
	struct survey survey = survey_or_die(target);
	struct trials trials;
	bool found = false;

	if (!target_has_address(target)) {
		const char *address;

		puts("Other chips live at these addresses too, and writing can upset them.");
		address = ask_or_die(dialog, "Which address is the display's?");
		target_set_address_or_die(target, address);
	}
	survey_offer_light_or_die(&survey, &target->display, dialog);

	trials = trials_make(&target->display);
	for (size_t i = 0; i < trials.count && !found; i++) {
		target->display = trials.list[i];
		found = try_display_or_die(target, dialog, direct);
	}
	free(trials.list);
	if (!found)
		die("no known wiring worked: turn the backpack's contrast screw, and try again");
	target_print_result(target);
}
