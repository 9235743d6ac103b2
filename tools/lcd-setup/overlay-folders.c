// SPDX-License-Identifier: GPL-2.0
/*
 * Where the firmware looks for overlays. A card can move to another Pi, and Ubuntu tries each
 * new kernel under [tryboot], so any line under a filter may be the one that counts.
 */

#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

/* Of each setting, the value that holds without a filter, and then those that may replace it. */
struct settings {
	struct prefixes os;
	struct prefixes overlay;
};

static void add(struct prefixes *prefixes, const char *value)
{
	for (size_t i = 0; i < prefixes->count; i++)
		if (!strcmp(prefixes->values[i], value))
			return;
	if (prefixes->count == PREFIXES_MAX)
		die("config.txt has more than %d places for overlays: remove some", PREFIXES_MAX);
	prefixes->values[prefixes->count++] = value;
}

static void set(struct prefixes *setting, const char *value, bool filtered)
{
	if (!filtered)
		setting->count = 0;
	add(setting, value);
}

static void read_settings(const struct config *config, struct settings *settings)
{
	for (size_t i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];

		if (line->kind == LINE_OS_PREFIX)
			set(&settings->os, line->value, line->filter);
		else if (line->kind == LINE_OVERLAY_PREFIX)
			set(&settings->overlay, line->value, line->filter);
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

/* A place under a filter counts only while its folder is there, as Ubuntu's new/ often is not. */
void prefixes_find(const struct boot *boot, struct prefixes *found)
{
	struct settings settings = { .os = { { "" }, 1 }, .overlay = { { "overlays/" }, 1 } };

	read_settings(&boot->whole, &settings);
	found->count = 0;
	for (size_t i = 0; i < settings.os.count; i++) {
		for (size_t j = 0; j < settings.overlay.count; j++) {
			const char *prefix = combine(boot->dir, settings.os.values[i],
						     settings.overlay.values[j]);

			if (!found->count || has_folder(boot->dir, prefix))
				add(found, prefix);
		}
	}
}
