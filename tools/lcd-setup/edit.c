// SPDX-License-Identifier: GPL-2.0
/* The two commands that change config.txt: putting a display in, and taking one out. */

#include <string.h>

#include "../common/board.h"
#include "../common/display-rules.h"
#include "../common/errors.h"
#include "../common/files.h"
#include "../common/running.h"
#include "../common/strutils.h"
#include "../common/wiring.h"
#include "edit.h"
#include "load.h"
#include "other-displays.h"
#include "pin-warnings.h"
#include "request.h"
#include "rewrite.h"
#include "save.h"
#include "target-file.h"

/* The boot files, which no other run of lcd-setup can change until this one ends. */
struct locked_boot {
	struct boot_files files;
	int directory;
};

static void lock_and_read_or_die(struct locked_boot *boot, const char *path)
{
	const char *fault;

	boot->directory = save_lock(path);
	fault = boot_files_read(&boot->files, path);
	if (fault)
		die("%s is left as it was, because %s", path, fault);
}

/* Puts the display into @file or takes it out, and says what changed. Returns whether any did. */
static bool change_file_or_die(const struct setup_options *options, const struct locked_boot *boot,
			       const struct config_file *file, const struct display_config *display)
{
	const struct config *old = &file->config;
	bool remove = options->mode == MODE_REMOVE;
	struct rewritten new = config_rewrite(old, display, remove);

	if (new.size == old->size && !memcmp(new.text, old->text, old->size)) {
		printf("%s %s: nothing to change.\n", file->path,
		       remove ? "does not have that display" : "has that already");
		return false;
	}
	if (options->dry_run) {
		printf("Would change %s:\n%s", file->path, new.changes);
		return false;
	}

	save_or_die(file->path, boot->directory, old, new.text, new.size);
	printf("Changed %s:\n%sThe old file is %s" BACKUP_SUFFIX ".\n", file->path, new.changes,
	       file->path);
	return true;
}

/* The label names a node under the root of the tree, which must not be one of the Pi's own. */
static void check_label_or_die(const char *root, const struct display_config *display)
{
	struct running_display owner;
	const char *node;

	if (!display->label || display->overlay == OVERLAY_I2C)
		return;

	/* The firmware takes "memory" for "memory@0" too. */
	node = first_match(root, format(RUNNING_TREE "/%s", display->label));
	if (!node)
		node = first_match(root, format(RUNNING_TREE "/%s@*", display->label));
	if (!node)
		return;

	if (!running_read_node(node, &owner) || owner.stock ||
	    !display_is_named(&owner.config, display->overlay, display->label))
		die_usage(LABEL_IS_TAKEN, display->label);
}

/* Puts the display that the user means into config.txt and, on a running Pi, loads it. */
void set_up_display_or_die(const struct setup_options *options)
{
	const struct config_file *file;
	struct display_config display;
	struct pin_map display_pins;
	struct locked_boot boot;
	bool changed;

	lock_and_read_or_die(&boot, options->path);
	display = request_display_or_die(&boot.files, &options->display);
	if (!display.label && (options->add || !display.given_count))
		request_assume_label(&boot.files, &display);
	file = target_file_or_die(&boot.files, &display);
	request_keep_old_or_die(file, options->add, &display);

	display_check_or_die(&display);
	if (options->has_system)
		check_label_or_die(options->root, &display);
	display_pins = fit_beside_others_or_die(&boot.files, &display);

	changed = change_file_or_die(options, &boot, file, &display);
	wiring_print_list(&display);
	name_other_displays(&boot.files, &display);
	warn_of_pin_users_or_die(options, &boot.files, &display, &display_pins);
	if (changed && options->live)
		load_display_or_die(&display);
}

/* Takes the display that the user means out of config.txt. */
void remove_display_or_die(const struct setup_options *options)
{
	const struct config_file *file;
	struct display_config display;
	struct locked_boot boot;
	bool changed;

	lock_and_read_or_die(&boot, options->path);
	display = request_display_or_die(&boot.files, &options->display);
	if (!display_has_only_label(&display))
		die_usage("--remove is for a whole display: give the parameters that stay");

	file = target_file_or_die(&boot.files, &display);
	changed = change_file_or_die(options, &boot, file, &display);
	name_other_displays(&boot.files, &display);
	if (changed && options->live)
		puts("Reboot for it to take effect.");
}
