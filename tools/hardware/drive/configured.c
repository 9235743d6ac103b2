// SPDX-License-Identifier: GPL-2.0
/* Chooses the display in config.txt, for a command line that says nothing of the wiring. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../common/base/strutils.h"
#include "../../common/config/boot-files.h"
#include "../../common/config/config-blocks.h"
#include "../../common/system/i2c-buses.h"
#include "configured.h"
#include "holder.h"

/* The character modules of config.txt that fit the command line, and which of them is taken. */
struct candidates {
	const char *path;
	struct display_config *list;
	size_t count;
	const struct display_config *chosen;
};

/* An overlay's name and a label only say which display is meant. */
static bool has_wiring_words(const struct target *target)
{
	return target->gpio_chip || !display_has_only_label(&target->display);
}

static bool names_a_display(const struct target *target)
{
	return target->args.has_overlay || target->display.label;
}

static bool fits(const struct display_config *display, const struct target *target)
{
	const struct display_config *named = &target->display;

	if (!display->module)
		return false;
	if (target->args.has_overlay && display->overlay != named->overlay)
		return false;
	if (target->has_bus_option && i2c_bus_number("", display) != named->bus)
		return false;
	return !named->label || display_is_named(display, display->overlay, named->label);
}

static void set_display(struct target *target, const struct display_config *display)
{
	target->display = *display;
	target->is_configured = true;
	target->i2c_path = display->overlay == OVERLAY_I2C ? i2c_path_of(display) : NULL;
}

static bool is_dev_lcd(const struct display_config *display)
{
	const struct running_display *holder;
	struct target target = {};

	set_display(&target, display);
	holder = target_holder(&target);
	return holder && holder->name && !strcmp(holder->name, "lcd");
}

/* No name means /dev/lcd, and an overlay's name alone means its display without a label. */
static const struct display_config *choose(const struct candidates *candidates,
					   const struct target *target)
{
	for (size_t i = 0; i < candidates->count && !names_a_display(target); i++)
		if (is_dev_lcd(&candidates->list[i]))
			return &candidates->list[i];
	for (size_t i = 0; i < candidates->count; i++)
		if (!candidates->list[i].label)
			return &candidates->list[i];
	return candidates->list;
}

static struct candidates find_candidates(const struct target *target)
{
	struct candidates found = { .path = boot_config_path("") };
	struct boot_files boot;

	if (has_wiring_words(target))
		return found;

	/* The displays in the files that can be read are better than none. */
	boot_files_read(&boot, found.path);
	for_each_block(block, &boot.whole) {
		struct display_config display = config_block_display(&block);

		if (!fits(&display, target))
			continue;
		found.list = grow_array(found.list, found.count + 1, sizeof(display));
		found.list[found.count++] = display;
	}
	found.chosen = choose(&found, target);
	return found;
}

static void take_chosen(struct target *target, const struct candidates *candidates)
{
	const struct display_config *chosen = candidates->chosen;

	set_display(target, chosen);
	printf("Using the display \"%s\" of %s: a %dx%d ", display_name(chosen), candidates->path,
	       chosen->columns, chosen->rows);
	if (target->i2c_path)
		printf("at 0x%02x on I2C.\n", chosen->address);
	else
		puts("on GPIO pins.");

	for (size_t i = 0; i < candidates->count; i++)
		if (&candidates->list[i] != chosen)
			printf("To use another, add \"%s\" to the command.\n",
			       display_name(&candidates->list[i]));
}

/*
 * If the command line has no wiring words, makes the target the display in config.txt that it
 * names, or else the main one, and says which. Does nothing if config.txt has none that fits.
 */
void target_take_configured(struct target *target)
{
	struct candidates candidates = find_candidates(target);

	if (candidates.chosen)
		take_chosen(target, &candidates);
	else if (target->display.label && !has_wiring_words(target))
		printf("%s has no such display, so the usual wiring is used.\n", candidates.path);
}

/*
 * The same, for a tool that can work through the driver. Unless a display is named, the @device
 * that the user gave comes first, and so does a /dev/lcd that is not in config.txt.
 */
void target_take_configured_unless_device(struct target *target, const struct device *device)
{
	const char *variable = getenv("LCD_DEVICE");
	struct candidates candidates;

	if (names_a_display(target)) {
		target_take_configured(target);
		return;
	}
	if (device->path || (variable && *variable))
		return;

	candidates = find_candidates(target);
	if (!candidates.chosen)
		return;
	if (access("/dev/lcd", F_OK) || is_dev_lcd(candidates.chosen))
		take_chosen(target, &candidates);
}
