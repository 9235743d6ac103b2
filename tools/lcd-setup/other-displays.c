// SPDX-License-Identifier: GPL-2.0
/* The displays in config.txt besides the one that is being changed. */

#include "../common/config-blocks.h"
#include "../common/errors.h"
#include "other-displays.h"

/* Tells the user of each other display, and how to change or remove it. */
void name_other_displays(const struct boot_files *boot, const struct display_config *display)
{
	for_each_block(block, &boot->whole) {
		struct display_config other = config_block_display(&block);
		const char *name = display_name(&other);

		if (config_block_is(&block, display))
			continue;
		printf("This is about %s. %s also has %s, which stays.\n", display_name(display),
		       boot->files[0].path, name);
		printf("To change or remove the other, name it: %s, ", name);
		printf("as in \"sudo lcd-setup --remove %s\".\n", name);
	}
}

static bool share_an_address(const struct display_config *a, const struct display_config *b)
{
	return a->overlay == OVERLAY_I2C && b->overlay == OVERLAY_I2C && a->bus == b->bus &&
	       a->address == b->address;
}

/* Returns the GPIOs of all the displays. It is a failure if @display needs what another has. */
struct pin_map fit_beside_others_or_die(const struct boot_files *boot,
					const struct display_config *display)
{
	const char *path = boot->files[0].path;
	struct pin_map pins = {};
	const char *clash;

	for_each_block(block, &boot->whole) {
		struct display_config other = config_block_display(&block);

		/* One under a filter may be for another model. */
		if (config_block_is(&block, display) || block.filtered)
			continue;

		pin_map_claim(&pins, &other);
		if (share_an_address(display, &other))
			die("%s has another display at that address: give addr", path);
		/* The overlays have one list of PWM pins between them. */
		if (display_has_pwm(display) && display_has_pwm(&other))
			die("%s has another display with PWM, and only one can have it", path);
	}

	clash = pin_map_claim(&pins, display);
	if (clash)
		die("beside the other display, %s", clash);
	return pins;
}
