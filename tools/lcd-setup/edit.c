// SPDX-License-Identifier: GPL-2.0
/* The two commands that change config.txt: putting a display in, and taking one out. */

#include <string.h>
#include <unistd.h>

#include "../common/base/errors.h"
#include "../common/base/files.h"
#include "../common/base/strutils.h"
#include "../common/config/config-blocks.h"
#include "../common/display/rules.h"
#include "../common/display/wiring.h"
#include "../common/system/board.h"
#include "../common/system/borrow.h"
#include "../common/system/running.h"
#include "config/bus-route.h"
#include "config/other-displays.h"
#include "config/request.h"
#include "config/rewrite.h"
#include "config/save.h"
#include "config/system-updates.h"
#include "config/target-file.h"
#include "edit.h"
#include "find-backpack.h"
#include "live/load.h"
#include "pins/config-lines.h"
#include "pins/warnings.h"

/* No other run of lcd-setup can change the files until this one ends, nor a tool the displays. */
static void lock_and_read_or_die(struct boot_files *boot, const struct setup_options *options)
{
	const char *fault;

	save_lock(options->path);
	if (options->live && !options->dry_run)
		displays_lock_or_die();
	fault = boot_files_read(boot, options->path);
	if (fault)
		die("%s is left as it was, because %s", options->path, fault);
}

/*
 * Replaces the lines of the display @from by those of @to, or by nothing if that is NULL. It says
 * what changed, and returns whether anything did.
 */
static bool change_file_or_die(const struct setup_options *options, const struct config_file *file,
			       const struct display_config *from, const struct display_config *to)
{
	const struct config *old = &file->config;
	struct rewritten new = config_rewrite(old, from, to);

	if (new.size == old->size && !memcmp(new.text, old->text, old->size)) {
		printf("%s %s: nothing to change.\n", file->path,
		       to ? "has that already" : "does not have that display");
		return false;
	}
	if (options->dry_run) {
		printf("Would change %s:\n%s", file->path, new.changes);
		return false;
	}

	save_or_die(file->path, old, new.text, new.size);
	printf("Changed %s:\n%sThe old file is %s" BACKUP_SUFFIX ".\n", file->path, new.changes,
	       file->path);
	return true;
}

/* Makes the change in the display's file, and in the one from which an update would write that. */
static bool change_files_or_die(const struct setup_options *options, const struct boot_files *boot,
				const struct request *request, const struct display_config *to)
{
	bool changed = change_file_or_die(options, request->file, &request->old, to);
	const struct config_file *lasting;

	lasting = lasting_file_or_warn(options, boot, request->file, !to);
	if (lasting)
		change_file_or_die(options, lasting, &request->old, to);
	return changed;
}

/* The label names a node under the root of the tree, which must not be one of the Pi's own. */
static void check_label_or_die(const char *root, const struct display_config *display)
{
	struct running_display owner;
	const char *node;
	bool is_free;

	if (!display->label || display->overlay == OVERLAY_I2C)
		return;

	/* The firmware takes "memory" for "memory@0" too. */
	node = first_match(root, format(RUNNING_TREE "/%s", display->label));
	if (!node)
		node = first_match(root, format(RUNNING_TREE "/%s@*", display->label));
	if (!node)
		return;

	/* A node of ours that has been switched off is gone after a reboot. */
	if (running_read_node(node, &owner))
		is_free = !owner.stock &&
			  display_is_named(&owner.config, display->overlay, display->label);
	else
		is_free = starts_with(read_value(node, "compatible") ?: "", COMPATIBLE_PREFIX);
	if (!is_free)
		die_usage(LABEL_IS_TAKEN, display->label);
}

/* "lcd-setup backlight=off" alone would drop the very GPIO that it needs. */
static void check_light_is_kept_or_die(const struct request *request)
{
	const struct display_config *new = &request->new;

	if (new->overlay != OVERLAY_I2C && !new->light_starts_on && !display_has_light_gpio(new) &&
	    display_has_light_gpio(&request->old))
		die_usage("backlight=off needs a GPIO that switches the light: %s",
			  "keep the one that you have with --add");
}

/* Looking writes to the bus, which is pointless if the file cannot be changed afterwards. */
static bool may_look_for_backpack(const struct setup_options *options)
{
	return options->live && (options->dry_run || !access(options->path, W_OK));
}

/* With no word from the user, a bare module on the usual pins is set up, and nothing can tell. */
static bool is_only_assumed(const struct setup_options *options,
			    const struct display_config *display)
{
	return display->overlay == OVERLAY_GPIO && !options->display.has_overlay &&
	       !display->given_count;
}

/* Puts the display that the user means into config.txt and, on a running Pi, gets it working. */
void set_up_display_or_die(const struct setup_options *options)
{
	bool loads = options->live && !options->dry_run;
	struct outcome outcome = {};
	struct pin_map display_pins;
	struct pin_users others;
	struct boot_files boot;
	struct request request;
	bool is_new;

	lock_and_read_or_die(&boot, options);
	request = request_read_or_die(&boot, options);
	if (!options->add)
		check_light_is_kept_or_die(&request);
	display_check_or_die(&request.new);
	if (options->has_system)
		check_label_or_die(options->root, &request.new);
	if (may_look_for_backpack(options))
		outcome.fault = find_backpack_or_die(options, &boot, &request);
	request_tell_dropped(&request);
	display_pins = fit_beside_others_or_die(&boot, &request);
	others = pin_users_find_or_die(options, &boot, &request.new);

	is_new = change_files_or_die(options, &boot, &request, &request.new);
	wiring_print_list(&request.new);
	warn_of_missing_bus(options, &boot, &request);
	warn_of_pin_users(options, &others, &request.new, &display_pins);
	if (loads && !outcome.fault)
		outcome = load_display_or_die(&boot, &request);

	name_other_displays(options, &boot, &request);
	if (loads && is_new && is_only_assumed(options, &request.new))
		printf("If your LCD has only four pins, it has a backpack. Then run \"%s\",\n%s\n",
		       "sudo lcd-setup --remove", "and after that \"sudo lcd-setup i2c\".");
	if (loads)
		print_outcome_or_die(&request, &outcome);
	else if (outcome.fault)
		hint("%s", outcome.fault);
}

/* A display's overlay switches its bus on, and other programs may have come to rely on that. */
static bool was_last_to_switch_i2c_on(const struct config *config,
				      const struct display_config *removed)
{
	bool was_on = false;

	for_each_block(block, config) {
		struct display_config display = config_block_display(&block);

		if (!display_is_on_usual_bus(&display))
			continue;
		if (!config_block_is(&block, removed))
			return false;
		was_on = true;
	}
	return was_on && !config_switches_i2c_on(config);
}

/* Takes the display that the user means out of config.txt and, on a running Pi, ends it. */
void remove_display_or_die(const struct setup_options *options)
{
	struct boot_files boot;
	struct request request;
	bool changed;

	lock_and_read_or_die(&boot, options);
	request.old = request_display_or_die(&boot, &options->display);
	if (!display_has_only_label(&request.old))
		die_usage("--remove is for a whole display: give the parameters that stay");
	if (!request.old.label)
		request_assume_label(&boot, &request.old);
	request.new = request.old;
	request.file = target_file_or_die(&boot, &request.old);

	changed = change_files_or_die(options, &boot, &request, NULL);
	name_other_displays(options, &boot, &request);
	if (!options->live || options->dry_run)
		return;

	unload_display(&request.old, changed);
	if (changed && was_last_to_switch_i2c_on(&boot.whole, &request.old))
		printf("I2C goes off at the next reboot. To keep it on, add the line %s to %s.\n",
		       "dtparam=i2c_arm=on", request.file->path);
}
