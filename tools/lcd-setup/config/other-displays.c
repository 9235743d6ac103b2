// SPDX-License-Identifier: GPL-2.0
/* The displays in config.txt besides the one that is being changed. */

#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "../../common/config/config-blocks.h"
#include "../../common/system/compare.h"
#include "other-displays.h"

static bool takes_first_name(const struct display_config *display)
{
	return overlays[display->overlay].driver && !display->label;
}

/* @unlabelled is the number of displays that could be /dev/lcd. */
static void name_device(const struct running_displays *displays,
			const struct display_config *display, unsigned int unlabelled)
{
	const struct running_display *running = running_counterpart(displays, display);
	const char *name = display_name(display);

	if (!overlays[display->overlay].driver)
		printf("  %s is an ordinary screen\n", name);
	else if (running && running->name && display->label)
		printf("  %s is /dev/%s, and /dev/lcd-%s\n", name, running->name, display->label);
	else if (running && running->name)
		printf("  %s is /dev/%s\n", name, running->name);
	else if (display->label)
		printf("  %s will be /dev/lcd-%s\n", name, display->label);
	else
		printf("  %s will be /dev/lcd%s\n", name, unlabelled > 1 ? " or /dev/lcd1" : "");
}

static void name_devices(const struct setup_options *options, const struct boot_files *boot,
			 const struct request *request)
{
	const struct display_config *display = &request->new;
	unsigned int unlabelled = takes_first_name(display) ? 1 : 0;
	struct running_displays displays = {};

	if (options->has_system)
		displays = running_displays_read(options->root);
	for_each_block(block, &boot->whole) {
		struct display_config other = config_block_display(&block);

		if (!config_block_is(&block, &request->old) && takes_first_name(&other))
			unlabelled++;
	}

	name_device(&displays, display, unlabelled);
	for_each_block(block, &boot->whole) {
		struct display_config other = config_block_display(&block);

		if (!config_block_is(&block, &request->old))
			name_device(&displays, &other, unlabelled);
	}
	if (unlabelled > 1)
		puts("Displays with no label can swap their devices at a reboot.");
}

/* If there are other displays, says which device each is, and how to change or remove them. */
void name_other_displays(const struct setup_options *options, const struct boot_files *boot,
			 const struct request *request)
{
	const struct display_config *display = &request->new;
	bool has_others = false;

	for_each_block(block, &boot->whole) {
		struct display_config other = config_block_display(&block);
		const char *name = display_name(&other);

		if (config_block_is(&block, &request->old))
			continue;
		printf("This is about %s. %s also has %s, which stays.\n", display_name(display),
		       boot->files[0].path, name);
		printf("To change or remove the other, name it: %s, ", name);
		printf("as in \"sudo lcd-setup --remove %s\".\n", name);
		has_others = true;
	}
	if (has_others && options->mode != MODE_REMOVE)
		name_devices(options, boot, request);
}

/* Returns the GPIOs of all displays. It is a failure if the new one needs what another has. */
struct pin_map fit_beside_others_or_die(const struct boot_files *boot,
					const struct request *request)
{
	const struct display_config *display = &request->new;
	const char *path = boot->files[0].path;
	struct pin_map pins = {};
	const char *clash;

	for_each_block(block, &boot->whole) {
		struct display_config other = config_block_display(&block);

		/* One under a filter may be for another model. */
		if (config_block_is(&block, &request->old) || block.filtered)
			continue;

		pin_map_claim(&pins, &other);
		if (display->overlay == OVERLAY_I2C && is_same_hardware(display, &other))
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
