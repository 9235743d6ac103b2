// SPDX-License-Identifier: GPL-2.0
/* --check lists each display that is configured or runs, with its device or why it has none. */

#include <sys/stat.h>
#include <unistd.h>

#include "../common/base/errors.h"
#include "../common/base/files.h"
#include "../common/base/strutils.h"
#include "../common/config/config-blocks.h"
#include "../common/display/wiring.h"
#include "../common/system/compare.h"
#include "../common/system/driver-version.h"
#include "check.h"
#include "config/overlay-file.h"
#include "config/system-updates.h"
#include "live/attributes.h"
#include "live/buttons.h"
#include "live/device-state.h"
#include "live/driver-state.h"
#include "live/obstacles.h"

/**
 * struct check - what is known so far
 * @options: the command line
 * @boot: config.txt, which is empty if it cannot be used
 * @running: the displays of the running system
 * @is_listed: for each of those, whether it has been printed
 * @unlabelled: how many working displays have no label
 * @is_unsure: something about a display could not be checked, or differs from config.txt
 * @fault: the first reason that a display does not work, or NULL
 */
struct check {
	const struct setup_options *options;
	struct boot_files boot;
	struct running_displays running;
	bool *is_listed;
	unsigned int unlabelled;
	bool is_unsure;
	const char *fault;
};

static void print_heading(const struct display_config *display, bool stock)
{
	if (stock) {
		printf("%s: a display that was set up for charlcd\n",
		       overlays[display->overlay].stock_name);
		return;
	}

	printf("%s: ", display_name(display));
	if (!display->module)
		printf("a graphic panel");
	else
		printf("a %dx%d, module %s,", display->columns, display->rows,
		       display->module->name);

	if (display->overlay != OVERLAY_I2C)
		printf(" on GPIO pins\n");
	else if (display->bus_path)
		printf(" at 0x%02x on the I2C bus %s\n", display->address, display->bus_path);
	else if (display->bus == GPIO_I2C_BUS)
		printf(" at 0x%02x on the bus of i2c-gpio\n", display->address);
	else
		printf(" at 0x%02x on I2C bus %d\n", display->address, display->bus);
	wiring_print_list(display);
}

static bool errors_go_with_output(void)
{
	struct stat output, errors;

	return !fstat(STDOUT_FILENO, &output) && !fstat(STDERR_FILENO, &errors) &&
	       output.st_dev == errors.st_dev && output.st_ino == errors.st_ino;
}

/* The first fault is also the error with which the check ends, and a terminal needs it once. */
static void note_fault(struct check *check, const char *fault)
{
	if (!check->fault && errors_go_with_output())
		puts("  It does not work, and the last line says why.");
	else
		printf("  It does not work: %s\n", fault);
	check->fault = check->fault ?: fault;
}

static void print_note(const char *note)
{
	if (note)
		printf("  %s\n", note);
}

static void print_device(struct check *check, const struct running_display *running)
{
	const struct display_config *display = &running->config;
	const char *root = check->options->root;
	const char *unasked = *root ? NULL : describe_unasked_chip(running);
	const char *fault = device_file_fault(root, running->name);

	check->is_listed[running - check->running.list] = true;
	if (display->label) {
		printf("  It is /dev/%s, and /dev/lcd-%s.\n", running->name, display->label);
	} else {
		printf("  It is /dev/%s.\n", running->name);
		check->unlabelled++;
	}

	if (display->overlay != OVERLAY_I2C && !running->stock)
		puts("  The driver cannot tell whether a display is connected to those pins.");
	print_note(describe_private_screen(root, running->name));
	print_note(describe_dark_light(root, running->name));
	print_note(unasked);
	if (unasked)
		check->is_unsure = true;
	if (!fault && !*root)
		fault = device_bus_fault(running);
	if (!fault)
		fault = buttons_fault(running);
	if (fault)
		note_fault(check, fault);
}

static const struct running_display *find_for_block(const struct check *check,
						    const struct config_block *block,
						    const struct display_config *display)
{
	if (!block->stock)
		return running_counterpart(&check->running, display);

	for (size_t i = 0; i < check->running.count; i++)
		if (check->running.list[i].stock && !check->is_listed[i])
			return &check->running.list[i];
	return NULL;
}

/* Returns how the user can make the running system agree with the block. */
static const char *how_to_load(const struct check *check, const struct config_block *block)
{
	struct display_config display = config_block_display(block);
	const char *reason = why_only_reboot(check->options->root, &display);

	if (block->filtered)
		return "reboot, and mind the [filter] above it";
	if (reason)
		return format("reboot, because %s", reason);
	return format("run \"sudo lcd-setup %s\", or reboot", display_name(&display));
}

/* Returns the first broken link in the chain from the overlay's file to the device. */
static const char *why_no_device_or_die(const struct check *check, const struct config_block *block,
					const struct running_display *running)
{
	const char *root = check->options->root;
	const char *fault = NULL;

	if (!block->stock)
		fault = overlay_file_fault_or_die(&check->boot, block->overlay);
	if (!fault)
		fault = driver_fault(root, block->overlay);
	if (fault)
		return fault;
	if (!running)
		return format("the overlay is not loaded yet: %s", how_to_load(check, block));
	return binding_fault(root, block->overlay, running);
}

static void check_block_or_die(struct check *check, const struct config_block *block,
			       bool any_works)
{
	struct display_config display = config_block_display(block);
	const struct running_display *running = find_for_block(check, block, &display);
	const char *differences = NULL;
	struct running_display now;

	print_heading(&display, block->stock);
	warn_if_update_erases(check->options, &check->boot, &display);
	if (running && !running->stock) {
		now = with_attributes(check->options->root, &display, running);
		differences = describe_differences(&display, &now);
	}
	if (differences) {
		printf("  %s\n  For config.txt to take effect, %s.\n", differences,
		       how_to_load(check, block));
		print_note(describe_way_back(&display, &now));
		check->is_unsure = true;
	}

	if (block->overlay == OVERLAY_TFT)
		puts("  It is an ordinary screen, and has no /dev/lcd.");
	else if (running && running->name)
		print_device(check, running);
	else if (!running && block->filtered && any_works)
		puts("  It is not loaded, perhaps as it is under another model's filter.");
	else
		note_fault(check, why_no_device_or_die(check, block, differences ? NULL : running));
}

static void list_unconfigured(struct check *check)
{
	for (size_t i = 0; i < check->running.count; i++) {
		const struct running_display *running = &check->running.list[i];

		if (!running->name || check->is_listed[i])
			continue;
		print_heading(&running->config, running->stock);
		printf("  It runs, but %s does not have it, so a reboot ends it.\n",
		       check->options->path);
		print_device(check, running);
	}
}

/* With no device at all, the first steps are those that every display shares. */
static void check_first_steps_or_die(const struct check *check, const char *config_fault)
{
	const char *root = check->options->root, *path = check->options->path;
	const char *fault = driver_fault(root, OVERLAY_GPIO);
	bool has_tft = false;

	if (has_match(root, "sys/class/misc/lcd"))
		die("the kernel's own driver has the display: run \"sudo lcd-setup\", and reboot");
	if (fault)
		die("%s", fault);
	if (config_fault)
		die("cannot use %s, because %s", path, config_fault);

	for_each_block(block, &check->boot.whole) {
		if (block.overlay != OVERLAY_TFT)
			return;
		has_tft = true;
	}
	if (has_tft)
		die("%s has only the TFT, which is an ordinary screen and no /dev/lcd", path);
	die("%s loads no overlay for a display: run \"%s\" for a backpack, or else \"%s\"", path,
	    "sudo lcd-setup i2c", "sudo lcd-setup");
}

/* A module on I2C has answered, so only one on GPIO pins may not be there at all. */
static void tell_of_several(const struct check *check)
{
	puts("There are several displays with no label, and only one of them is /dev/lcd.");
	for_each_block(block, &check->boot.whole) {
		struct display_config display = config_block_display(&block);
		const struct running_display *running;

		running = running_counterpart(&check->running, &display);
		if (running && running->name && !display.label && display.overlay != OVERLAY_I2C)
			printf("If /dev/%s is not wired, run \"sudo lcd-setup --remove %s\", %s.\n",
			       running->name, display_name(&display), "and reboot");
	}
}

/* Lists the displays, and fails with the first reason that one of them does not work. */
void check_or_die(const struct setup_options *options)
{
	const char *root = options->root;
	bool has_first = has_match(root, "sys/class/misc/lcd/columns");
	bool any_works = has_match(root, "sys/class/misc/lcd*/columns");
	struct check check = { options, .running = running_displays_read(root) };
	const char *config_fault = boot_files_read(&check.boot, options->path);
	const char *older = describe_older_driver(root);

	if (older)
		printf("Note: %s.\n", older);
	if (check.boot.include_fault && any_works)
		printf("Note: %s is only partly read: %s.\n", options->path, config_fault);
	check.is_listed = allocate(check.running.count + 1);
	if (!any_works)
		check_first_steps_or_die(&check, config_fault);
	if (has_first)
		check.fault = device_file_fault(root, "lcd");

	for_each_block(block, &check.boot.whole)
		check_block_or_die(&check, &block, any_works);
	list_unconfigured(&check);
	if (check.unlabelled > 1)
		tell_of_several(&check);

	if (check.fault)
		die("%s", check.fault);
	if (has_first && check.unlabelled <= 1 && !older && !check.is_unsure) {
		printf("ok: auxlcd has the display\n");
		printf("ok: you may write to %s/dev/lcd\n", root);
	}
}
