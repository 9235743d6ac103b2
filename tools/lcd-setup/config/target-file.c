// SPDX-License-Identifier: GPL-2.0
/* Chooses the file to change, among config.txt and those that it includes. */

#include <string.h>

#include "../../common/base/errors.h"
#include "../../common/config/config-blocks.h"
#include "system-updates.h"
#include "target-file.h"

static bool has_display(const struct config *config, const struct display_config *display)
{
	for_each_block(block, config)
		if (config_block_is(&block, display))
			return true;
	return false;
}

static bool is_named_for_user(const struct config_file *file)
{
	return strcasestr(strrchr(file->path, '/'), "user");
}

/* Volumio and Ubuntu include these two for the user's lines, and their updates keep them. */
static bool is_known_as_users(const struct config_file *file)
{
	const char *name = strrchr(file->path, '/') + 1;

	return !strcasecmp(name, "userconfig.txt") || !strcasecmp(name, "usercfg.txt");
}

/*
 * Returns the file for a new display. Of the included files that every model reads and that may be
 * edited, one for the user is best. Any other will do only if config.txt must not be edited.
 */
static struct config_file *users_file(struct boot_files *boot)
{
	struct config_file *main_file = &boot->files[0], *best = main_file;
	bool any_will_do = config_forbids_edits(&main_file->config);

	for (size_t i = 1; i < boot->count; i++) {
		struct config_file *file = &boot->files[i];

		if (file->filter || config_forbids_edits(&file->config))
			continue;
		if (!any_will_do && !is_known_as_users(file))
			continue;
		if (best == main_file || !is_named_for_user(best))
			best = file;
	}

	/* A filter at the end of a file that is included earlier holds in this one too. */
	for (const struct config_file *earlier = main_file + 1; earlier < best; earlier++)
		if (earlier->config.may_end_filtered)
			best->config.may_end_filtered = true;
	return best;
}

/* Returns the file that has the display, or else the one that should get it. */
const struct config_file *target_file_or_die(struct boot_files *boot,
					     const struct display_config *display)
{
	const struct config_file *found = NULL;

	for (size_t i = 0; i < boot->count; i++) {
		const struct config_file *file = &boot->files[i];

		if (!has_display(&file->config, display))
			continue;
		if (found && strcmp(found->path, file->path) != 0)
			die("both %s and %s have this display: take it out of one", found->path,
			    file->path);
		found = found ?: file;
	}
	if (found)
		return found;
	return is_made_by_debian(boot) ? &boot->files[0] : users_file(boot);
}
