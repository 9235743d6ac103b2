// SPDX-License-Identifier: GPL-2.0
/* A config.txt with the files that it includes. */

#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lcd-setup/setup.h"

static struct config_file *add_file(struct boot *boot, const char *path)
{
	struct config_file *file = &boot->files[boot->count];

	/* The limit ends the walk through files that include each other. */
	if (boot->count == ARRAY_SIZE(boot->files))
		return NULL;
	file->path = path;
	if (access(path, F_OK) ? config_parse(&file->config, "", 0) :
				 store_read(path, &file->config))
		return NULL;
	boot->count++;
	return file;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static void add_lines(struct boot *boot, const struct config_file *file)
{
	struct config *whole = &boot->whole;

	for (size_t i = 0; i < file->config.count; i++) {
		struct config_line line = file->config.lines[i];
		struct config_file *included;

		if (line.kind == LINE_OTHER)
			continue;
		line.filter = file->filter ?: line.filter;
		whole->lines = reallocarray(whole->lines, whole->count + 1, sizeof(line));
		if (!whole->lines)
			die("out of memory");
		whole->lines[whole->count++] = line;

		if (line.kind != LINE_INCLUDE)
			continue;
		included = add_file(boot, format("%s/%s", boot->dir, line.value));
		if (included) {
			included->filter = line.filter;
			add_lines(boot, included);
		}
	}
}

/* Returns why the file at @path cannot be used, or NULL. @boot is valid, if empty, even then. */
const char *boot_read(struct boot *boot, const char *path)
{
	const char *fault;

	*boot = (struct boot){ dirname(format("%s", path)), .files = { { path } }, .count = 1 };
	fault = store_read(path, &boot->files[0].config);
	add_lines(boot, &boot->files[0]);
	return fault;
}

static bool has_display(const struct config *config, const struct overlay_use *use)
{
	for (struct config_block block = {}; config_next_block(config, &block);)
		if (config_block_is(&block, use->overlay, overlay_text(use, "label"), true))
			return true;
	return false;
}

/* Of the files that every model reads and that may be edited, one named for the user is best. */
static struct config_file *users_file(struct boot *boot)
{
	struct config_file *best = boot->files;

	for (struct config_file *file = best + 1; file < boot->files + boot->count; file++) {
		if (!file->filter && !config_forbids_edits(&file->config) &&
		    (best == boot->files || !strcasestr(strrchr(best->path, '/'), "user")))
			best = file;
	}
	for (const struct config_file *before = boot->files + 1; before < best; before++)
		best->config.may_end_filtered |= before->config.may_end_filtered;
	return best;
}

/* The file that has the display, or else the one that should get it. */
const struct config_file *boot_file_or_die(struct boot *boot, const struct overlay_use *use)
{
	const struct config_file *found = NULL;

	for (size_t i = 0; i < boot->count; i++) {
		const struct config_file *file = &boot->files[i];

		if (!has_display(&file->config, use) || (found && !strcmp(found->path, file->path)))
			continue;
		if (found)
			die("both %s and %s have this display: take it out of one", found->path,
			    file->path);
		found = file;
	}
	if (found)
		return found;
	return config_forbids_edits(&boot->files[0].config) ? users_file(boot) : boot->files;
}
