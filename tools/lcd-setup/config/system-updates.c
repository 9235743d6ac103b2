// SPDX-License-Identifier: GPL-2.0
/*
 * Systems whose updates write config.txt anew. Debian's raspi-firmware does so for each kernel and
 * initramfs, and appends a file of the user's. A display must be in both: in config.txt for the
 * next boot, and in that file for the boots after an update.
 */

#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "../../common/base/strutils.h"
#include "../../common/config/config-blocks.h"
#include "../../common/display/words.h"
#include "../../common/system/compare.h"
#include "system-updates.h"

#define CUSTOM_NAME	"raspi-firmware-custom"
#define CUSTOM_PATH	"/etc/default/" CUSTOM_NAME

/* Returns whether config.txt is one that Debian's raspi-firmware writes, as its notice tells. */
bool is_made_by_debian(const struct boot_files *boot)
{
	const struct config *config = &boot->files[0].config;

	return config_forbids_edits(config) && strstr(config->text, CUSTOM_NAME);
}

/* With --config there is no telling whose file it is, so this machine's is not read. */
static bool read_custom(const struct setup_options *options, struct config_file *custom)
{
	*custom = (struct config_file){ .path = format("%s" CUSTOM_PATH, options->root) };
	return options->has_system && !config_file_read_optional(custom);
}

static bool may_write(const char *path)
{
	return !access(dirname(format("%s", path)), W_OK) &&
	       (access(path, F_OK) || !access(path, W_OK));
}

static bool includes(const struct config *config, const char *name)
{
	for (size_t i = 0; i < config->count; i++)
		if (config->lines[i].kind == LINE_INCLUDE && !strcmp(config->lines[i].value, name))
			return true;
	return false;
}

/* Returns the lines that lcd-setup would write for what the file says of @display, or "". */
static const char *lines_in(const struct config_file *file, const struct display_config *display)
{
	const char *lines = "";

	for_each_block(block, &file->config) {
		struct display_config found = config_block_display(&block);

		if (config_block_is(&block, display))
			lines = display_config_lines(&found);
	}
	return lines;
}

static void warn_of_notice(const struct config_file *file, const char *indent)
{
	if (config_forbids_edits(&file->config))
		printf("%sWarning: %s says not to edit it, so an update may erase %s\n", indent,
		       file->path, "the display. Move its lines to where that notice says.");
}

/* An update leaves an included file alone, but not the line that includes it. */
static void warn_of_include(const struct setup_options *options, const struct boot_files *boot,
			    const struct config_file *file, const char *indent)
{
	const char *name = file->path + strlen(boot->dir) + strlen("/");
	struct config_file custom;

	if (!includes(&boot->files[0].config, name) || !read_custom(options, &custom) ||
	    includes(&custom.config, name))
		return;

	printf("%sWarning: the next kernel update will erase the line that includes %s. ", indent,
	       name);
	printf("Add \"include %s\" to %s.\n", name, custom.path);
}

/*
 * Returns the file that needs the same change as @changed, for that to outlast an update; or NULL.
 * Where no file that it can write would do that, it warns.
 */
const struct config_file *lasting_file_or_warn(const struct setup_options *options,
					       const struct boot_files *boot,
					       const struct config_file *changed, bool removes)
{
	static struct config_file custom;

	if (!is_made_by_debian(boot)) {
		if (!removes)
			warn_of_notice(changed, "");
		return NULL;
	}
	if (changed != &boot->files[0]) {
		if (!removes)
			warn_of_include(options, boot, changed, "");
		return NULL;
	}

	if (read_custom(options, &custom) && (options->dry_run || may_write(custom.path)))
		return &custom;
	printf("Warning: the next kernel update writes %s anew. Make the same change in %s.\n",
	       changed->path, custom.path);
	return NULL;
}

static void warn_if_custom_differs(const struct setup_options *options,
				   const struct config_file *file,
				   const struct display_config *display)
{
	struct config_file custom;

	if (!read_custom(options, &custom) ||
	    !strcmp(lines_in(file, display), lines_in(&custom, display)))
		return;

	printf("  Warning: the next kernel update will erase its lines, as %s differs.\n",
	       custom.path);
	printf("  To keep them, run \"sudo lcd-setup %s\".\n", display_name(display));
}

/* For --check: says so if an update would take the lines of @display away. */
void warn_if_update_erases(const struct setup_options *options, const struct boot_files *boot,
			   const struct display_config *display)
{
	for (size_t i = 0; i < boot->count; i++) {
		const struct config_file *file = &boot->files[i];

		if (!*lines_in(file, display))
			continue;
		if (!is_made_by_debian(boot))
			warn_of_notice(file, "  ");
		else if (i)
			warn_of_include(options, boot, file, "  ");
		else
			warn_if_custom_differs(options, file, display);
	}
}
