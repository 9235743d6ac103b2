// SPDX-License-Identifier: GPL-2.0
/* The other displays in a config.txt. */

#include "setup.h"

static bool next_other(const struct boot *boot, const struct overlay_use *use,
		       struct config_block *block)
{
	while (config_next_block(&boot->whole, block))
		if (!config_block_is(block, use->overlay, overlay_text(use, "label"), true))
			return true;
	return false;
}

static char *name_of(enum overlay overlay, const char *label)
{
	return format("%s%s%s", overlay_names[overlay], label ? " label=" : "", label ?: "");
}

void name_others(const struct boot *boot, const struct overlay_use *use)
{
	for (struct config_block block = {}; next_other(boot, use, &block);) {
		const char *other = name_of(block.overlay, block.label);

		printf("This is about %s. %s also has %s, which stays.\n",
		       name_of(use->overlay, overlay_text(use, "label")), boot->files[0].path,
		       other);
		printf("To change or remove the other, name it: %s, ", other);
		printf("as in \"sudo lcd-setup --remove %s\".\n", other);
	}
}

static bool share_an_address(const struct overlay_use *a, const struct overlay_use *b)
{
	return a->overlay == OVERLAY_I2C && b->overlay == OVERLAY_I2C &&
	       overlay_number(a, "bus") == overlay_number(b, "bus") &&
	       overlay_number(a, "addr") == overlay_number(b, "addr");
}

/* Fills @displays with the pins of this display and of the others. */
void fit_beside_others_or_die(const struct boot *boot, const struct overlay_use *use,
			      struct pin_map *displays)
{
	const char *path = boot->files[0].path;
	const char *clash;

	for (struct config_block block = {}; next_other(boot, use, &block);) {
		struct overlay_use other = {};

		if (block.filtered)
			continue;
		config_block_take(&block, &other);
		overlay_claim_pins(&other, displays);
		if (share_an_address(use, &other))
			die("%s has another display at that address: give addr", path);
		/* The overlays have one list of PWM pins between them. */
		if (overlay_has_pwm(use) && overlay_has_pwm(&other))
			die("%s has another display with PWM, and only one can have it", path);
	}
	clash = overlay_claim_pins(use, displays);
	if (clash)
		die("beside the other display, %s", clash);
}
