// SPDX-License-Identifier: GPL-2.0
/* Which pages there are, and why one of them cannot be shown. */

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "catalogue.h"

enum file_kind { NO_FILE, PLAIN_FILE, PROGRAM };

static enum file_kind look_at(const char *folder, const char *name, char path[PATH_MAX])
{
	struct stat status;

	snprintf(path, PATH_MAX, "%s/%s", folder, name);
	if (stat(path, &status) || !S_ISREG(status.st_mode))
		return NO_FILE;
	return access(path, X_OK) ? PLAIN_FILE : PROGRAM;
}

/* Such a script cannot start, since the CR becomes part of its interpreter's name. */
static bool has_windows_line_ends(const char *folder, const char *name)
{
	const char *first = read_value(folder, name) ?: "";

	return starts_with(first, "#!") && !strcmp(strrchr(first, '\r') ?: "", "\r");
}

static bool defines_function(const char *script, const char *name)
{
	for (const char *at = script; (at = strstr(at, "page_"));) {
		at += strlen("page_");
		if (!strncmp(at, name, strlen(name)) &&
		    at[strlen(name) + strspn(at + strlen(name), " \t")] == '(')
			return true;
	}
	return false;
}

/* Fills @source for the page @name. Returns why that cannot be shown, or NULL. */
const char *page_find(const struct status_settings *settings, const char *name,
		      struct page_source *source)
{
	const char *folder = settings->page_dir;
	enum file_kind kind = look_at(folder, name, source->program);

	source->built_in = NULL;
	if (kind == PROGRAM && has_windows_line_ends(folder, name))
		return complaint("%s has Windows line ends: save it with Unix ones",
				 source->program);
	if (kind == PROGRAM)
		return NULL;

	*source->program = '\0';
	if (defines_function(settings->functions, name))
		return NULL;

	source->built_in = built_in_find(name);
	if (source->built_in)
		return NULL;

	if (kind == PLAIN_FILE)
		return complaint("%s/%s is not executable: run chmod +x on it", folder, name);
	return complaint("there is no page %s: the pages are %s, and the programs in %s", name,
			 built_in_names(), folder);
}

static void add_name(struct round *round, const char *name)
{
	round->names = grow_array(round->names, round->count + 1, sizeof(*round->names));
	round->names[round->count++] = format("%s", name);
}

static bool is_listed(const struct round *round, const char *name)
{
	for (size_t i = 0; i < round->count; i++)
		if (!strcmp(round->names[i], name))
			return true;
	return false;
}

/* It leaves out hidden files, and the backups of editors and of dpkg. */
static int may_be_page(const struct dirent *entry)
{
	const char *name = entry->d_name;

	return *name != '.' && name[strlen(name) - 1] != '~' && !strstr(name, ".dpkg-");
}

static void add_programs(struct round *round, const struct status_settings *settings)
{
	static bool has_complained;
	struct dirent **entries = NULL;
	int count = scandir(settings->page_dir, &entries, may_be_page, alphasort);

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;
		struct page_source source;
		enum file_kind kind = NO_FILE;
		const char *fault = NULL;

		if (!is_listed(round, name))
			kind = look_at(settings->page_dir, name, source.program);
		if (kind == PROGRAM)
			add_name(round, name);
		if (kind == PLAIN_FILE && !has_complained)
			fault = page_find(settings, name, &source);
		if (fault)
			hint("%s", fault);
		free(entries[i]);
	}
	free(entries);
	has_complained = true;
}

/* Lists the pages afresh: those that are named, and then any other programs in the folder. */
void round_list(struct round *round, const struct status_settings *settings)
{
	while (round->count)
		free(round->names[--round->count]);
	for (char **name = settings->pages; *name; name++)
		add_name(round, *name);
	if (!settings->pages_are_arguments)
		add_programs(round, settings);
}
