// SPDX-License-Identifier: GPL-2.0
/*
 * Stands in for Raspberry Pi's dtoverlay and dtparam, and really loads what they would.
 *
 *   dtoverlay NAME[,PARAMETER...]|FILE.dtbo [PARAMETER...]
 *   dtparam PARAMETER...
 *   dtoverlay -l                lists what it has loaded
 *   dtoverlay -r [NAME|NUMBER]  removes one, by default the last, and reloads those after it
 *   dtoverlay -R [NAME|NUMBER]  removes one, by default the first, and those after it
 *
 * The Nth overlay has the folder N_NAME in the kernel, and the file N_NAME.dtbo in the list, where
 * its parameters follow the tree.
 */

#include <errno.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../tools/common/base/errors.h"
#include "../../tools/common/base/files.h"
#include "../../tools/common/base/strutils.h"
#include "flat.h"
#include "for-kernel.h"

#define LIST		"/tmp/.dtoverlays"
#define FOLDERS		"/sys/kernel/config/device-tree/overlays"
#define OVERLAYS	"/boot/firmware/overlays"
#define SUFFIX		".dtbo"
#define DTBO_SIZE_MAX	(64 * 1024UL)

/* Returns the name of a file that ends in SUFFIX, without that and its folder; or NULL. */
static const char *stem(const char *path)
{
	const char *name = basename(path), *dot = strrchr(name, '.');

	return dot && !strcmp(dot, SUFFIX) ? format("%.*s", (int)(dot - name), name) : NULL;
}

/* Returns NULL past the end of the list. */
static const char *name_at(unsigned int index)
{
	const char *path = first_match(LIST, format("%u_*" SUFFIX, index));

	return path ? strchr(stem(path), '_') + 1 : NULL;
}

static unsigned int count_loaded(void)
{
	unsigned int count = 0;

	while (name_at(count))
		count++;
	return count;
}

static const char *file_of(unsigned int index, const char *name)
{
	return format(LIST "/%u_%s" SUFFIX, index, name);
}

static const char *folder_of(unsigned int index, const char *name)
{
	return format(FOLDERS "/%u_%s", index, name);
}

static void put_or_die(const char *path, const char *mode, const void *bytes, size_t size)
{
	FILE *file = fopen(path, mode);

	if (!file || fwrite(bytes, 1, size, file) != size || fclose(file))
		die("cannot write %s: %m", path);
}

/* Hands a file of the list to the kernel. If that fails, the file leaves the list. */
static bool apply_or_die(unsigned int index, const char *name)
{
	const char *file = file_of(index, name), *folder = folder_of(index, name);
	char *fdt = allocate(DTBO_SIZE_MAX);
	size_t size = read_bytes("", file, fdt, DTBO_SIZE_MAX);

	if (mkdir(folder, 0755)) {
		hint("cannot make %s: %m", folder);
	} else {
		put_or_die(format("%s/dtbo", folder), "we", fdt, size);
		if (starts_with(read_value(folder, "status") ?: "", "applied"))
			return true;
		hint("the kernel refused the overlay %u_%s", index, name);
		rmdir(folder);
	}
	rename(file, LIST "/error.dtb");
	return false;
}

static bool add_or_die(const char *name, const struct node *overlay, const char *said)
{
	unsigned int index = count_loaded();

	tree_write_or_die(overlay, file_of(index, name), NULL);
	if (said)
		put_or_die(file_of(index, name), "ae", said, strlen(said) + 1);
	return apply_or_die(index, name);
}

static bool add_parameters_or_die(char *const *words)
{
	char *said = NULL;
	const struct node *overlay = board_parameters_for_kernel_or_die(words, &said);

	return add_or_die("dtparam", overlay, said);
}

static bool add_overlay_or_die(char *given, char *const *more, size_t more_count)
{
	char **words = allocate((strlen(given) + more_count + 1) * sizeof(*words)), *said = NULL;
	const char *name = stem(given), *path = given;
	const struct node *overlay;
	size_t count = 0;

	if (!name) {
		name = strsep(&given, ",");
		path = format(OVERLAYS "/%s" SUFFIX, name);
		while (given && *given)
			words[count++] = strsep(&given, ",");
	}
	memcpy(words + count, more, more_count * sizeof(*words));
	overlay = overlay_for_kernel_or_die(path, words, &said);
	return add_or_die(name, overlay, said);
}

/* A name stands for the last overlay that has it. */
static unsigned int find_or_die(const char *wanted, unsigned int count)
{
	char *end;
	unsigned long number = strtoul(wanted, &end, 10);

	if (!*end && number < count)
		return number;
	while (*end && count--)
		if (!strcmp(name_at(count), wanted))
			return count;
	die("the overlay %s is not loaded", wanted);
}

/* Like the original, this succeeds even if a later overlay does not load again. */
static void remove_or_die(const char *wanted, bool with_later)
{
	unsigned int count = count_loaded(), first = with_later ? 0 : count - 1, next;

	if (wanted)
		first = find_or_die(wanted, count);
	if (!count)
		die("no overlay is loaded");

	for (unsigned int i = count; i-- > first;)
		if (rmdir(folder_of(i, name_at(i))))
			die("cannot remove %s: %m", folder_of(i, name_at(i)));

	next = first;
	for (unsigned int i = first; i < count; i++) {
		const char *name = name_at(i);

		if (i == first || with_later)
			unlink(file_of(i, name));
		else if (!rename(file_of(i, name), file_of(next, name)) && apply_or_die(next, name))
			next++;
	}
}

static void print_list(void)
{
	unsigned int count = count_loaded();

	puts(count ? "Overlays (in load order):" : "No overlays loaded");
	for (unsigned int i = 0; i < count; i++) {
		char *fdt = allocate(DTBO_SIZE_MAX + 1);
		size_t size = read_bytes("", file_of(i, name_at(i)), fdt, DTBO_SIZE_MAX);

		printf("%u:  %s", i, name_at(i));
		if (size > fdt_totalsize(fdt))
			printf(" %s", fdt + fdt_totalsize(fdt));
		putchar('\n');
	}
}

int main(int argc, char **argv)
{
	const char *first = argc > 1 ? argv[1] : "-";

	if (geteuid() && strcmp(first, "-l") != 0)
		die("only root can change overlays");
	if (mkdir(LIST, 0755) && errno != EEXIST)
		die("cannot make " LIST ": %m");

	if (!strcmp(first, "-l") && argc == 2)
		print_list();
	else if (word_index("-r|-R", first) >= 0 && argc <= 3)
		remove_or_die(argv[2], first[1] == 'R');
	else if (*first == '-')
		die("it takes an overlay and its parameters, -l, -r [NAME] or -R [NAME]");
	else if (!strcmp(program_invocation_short_name, "dtparam"))
		return !add_parameters_or_die(argv + 1);
	else
		return !add_overlay_or_die(argv[1], argv + 2, argc - 2);
	return 0;
}
