// SPDX-License-Identifier: GPL-2.0
/*
 * Where the firmware looks for overlays and trees. A card can move to another Pi, and Ubuntu tries
 * each new kernel under [tryboot], so any line under a filter may be the one that counts.
 */

#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "overlay-folders.h"

/* Of each setting, the value that holds without a filter, and then those that may replace it. */
struct settings {
	struct overlay_folders os;
	struct overlay_folders overlay;
};

static void add_or_die(struct overlay_folders *folders, const char *value)
{
	for (size_t i = 0; i < folders->count; i++)
		if (!strcmp(folders->prefixes[i], value))
			return;
	if (folders->count == PREFIXES_MAX)
		die("config.txt has more than %d places for overlays: remove some", PREFIXES_MAX);
	folders->prefixes[folders->count++] = value;
}

static void set_or_die(struct overlay_folders *setting, const char *value, bool filtered)
{
	if (!filtered)
		setting->count = 0;
	add_or_die(setting, value);
}

static void read_settings_or_die(const struct config *config, struct settings *settings)
{
	*settings = (struct settings){ .os = { { "" }, 1 }, .overlay = { { "overlays/" }, 1 } };
	for (size_t i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];

		if (line->kind == LINE_OS_PREFIX)
			set_or_die(&settings->os, line->value, line->filter);
		else if (line->kind == LINE_OVERLAY_PREFIX)
			set_or_die(&settings->overlay, line->value, line->filter);
	}
}

/* The firmware ignores os_prefix unless it finds a README among the overlays there. */
static const char *combine(const char *dir, const char *os, const char *overlay)
{
	const char *prefix = format("%s%s", os, overlay);

	return access(format("%s/%sREADME", dir, prefix), F_OK) ? overlay : prefix;
}

static bool has_folder(const char *dir, const char *prefix)
{
	return !access(dirname(format("%s/%sREADME", dir, prefix)), F_OK);
}

/*
 * Finds each place where the firmware may look. One under a filter counts only while its folder is
 * there, as Ubuntu's new/ often is not.
 */
void overlay_folders_find_or_die(const struct boot_files *boot, struct overlay_folders *found)
{
	struct settings settings;

	read_settings_or_die(&boot->whole, &settings);
	found->count = 0;
	for (size_t i = 0; i < settings.os.count; i++) {
		for (size_t j = 0; j < settings.overlay.count; j++) {
			const char *prefix = combine(boot->dir, settings.os.prefixes[i],
						     settings.overlay.prefixes[j]);

			if (!found->count || has_folder(boot->dir, prefix))
				add_or_die(found, prefix);
		}
	}
}

/* Finds each place where the firmware may look for the board's tree, the likeliest first. */
void os_prefixes_find_or_die(const struct boot_files *boot, struct overlay_folders *found)
{
	struct settings settings;

	read_settings_or_die(&boot->whole, &settings);
	*found = settings.os;
	/* It drops a prefix under which there is no tree. */
	if (found->count < PREFIXES_MAX)
		add_or_die(found, "");
}
