// SPDX-License-Identifier: GPL-2.0
/*
 * Changes the running kernel's device tree, through Raspberry Pi's program dtoverlay.
 *
 * A node that the firmware made cannot be taken out, and unloading an overlay reloads all later
 * ones. So an old node is only switched off, by an overlay on top, and its successor gets another
 * name. Only what was loaded last is ever unloaded, to take a step back.
 */

#include <libfdt.h>
#include <stdlib.h>
#include <unistd.h>

#include "../../common/base/files.h"
#include "../../common/base/programs.h"
#include "../../common/base/strutils.h"
#include "../../common/system/board.h"
#include "../dt/tree.h"
#include "dtoverlay.h"

/* dtoverlay makes a folder here for each overlay, as in 3_NAME. */
#define LOADED_OVERLAYS	"/sys/kernel/config/device-tree/overlays"
#define SWITCH_OFF	"auxlcd-off"
#define SWITCH_OFF_SIZE	16384

/* The overlay's name, its parameters, two for the names of nodes, and NULL. */
#define ARGUMENTS_MAX	(2 + PARAMETERS_MAX + 2 + 1)

/*
 * Returns a number that is in the name of no loaded overlay of ours. dtoverlay's own numbers come
 * from a list in /tmp, and repeat once that has been cleaned.
 */
static unsigned int free_serial(void)
{
	unsigned int serial = 1;

	while (has_match(LOADED_OVERLAYS, format("*_auxlcd*-%u", serial)))
		serial++;
	return serial;
}

static bool write_overlay(const char *path, void *fdt)
{
	FILE *file = fopen(path, "we");
	bool written;

	if (!file)
		return false;
	written = !fdt_pack(fdt) && fwrite(fdt, fdt_totalsize(fdt), 1, file) == 1;
	return !fclose(file) && written;
}

/* Loads @fdt under that name. @argv has its parameters, after room for the program and the file. */
static bool load_from_memory(void *fdt, const char *name, const char *argv[])
{
	char folder[] = "/run/lcd-setup.XXXXXX";
	bool loaded;

	if (!mkdtemp(folder))
		return false;

	argv[0] = "dtoverlay";
	argv[1] = format("%s/%s.dtbo", folder, name);
	loaded = write_overlay(argv[1], fdt) && run_program(argv);
	unlink(argv[1]);
	rmdir(folder);
	return loaded;
}

static bool add_switch_off(void *fdt, size_t index, const char *node)
{
	int fragment = fdt_add_subnode(fdt, 0, format("fragment@%zu", index));
	const char *path = node + strlen("/" RUNNING_TREE);
	int content;

	if (fragment < 0 || fdt_setprop_string(fdt, fragment, "target-path", path))
		return false;
	content = fdt_add_subnode(fdt, fragment, "__overlay__");
	return content >= 0 && !fdt_setprop_string(fdt, content, "status", "disabled");
}

/*
 * Removes the devices of @nodes, which are folders of the running tree, in that order. Returns the
 * name of the overlay that did it, or NULL on a failure.
 */
const char *dtoverlay_switch_off(const char *const nodes[], size_t count)
{
	const char *name = format(SWITCH_OFF "-%u", free_serial());
	void *fdt = allocate(SWITCH_OFF_SIZE);
	bool ok = !fdt_create_empty_tree(fdt, SWITCH_OFF_SIZE);
	const char *argv[3] = {};

	/* libfdt puts a new node before the others. */
	for (size_t i = count; ok && i > 0; i--)
		ok = add_switch_off(fdt, i - 1, nodes[i - 1]);
	ok = ok && load_from_memory(fdt, name, argv);
	free(fdt);
	return ok ? name : NULL;
}

/* Returns the offset of the overlay's node that has @label, or a negative number. */
static int find_label(const void *fdt, const char *label)
{
	const char *path = fdt_getprop(fdt, fdt_path_offset(fdt, "/__symbols__"), label, NULL);

	/* libfdt would take any other path for an alias, and follow one that names itself. */
	return path && *path == '/' ? fdt_path_offset(fdt, path) : -FDT_ERR_NOTFOUND;
}

/* Gives the overlay a parameter that names the node with @label, and has that label's own name. */
static bool add_name_parameter(void *fdt, const char *label)
{
	u32 phandle = fdt_get_phandle(fdt, find_label(fdt, label));
	int parameters = fdt_path_offset(fdt, "/__overrides__");

	if (!phandle || fdt_setprop_u32(fdt, parameters, label, phandle))
		return false;
	if (fdt_appendprop_string(fdt, parameters, label, "name"))
		return false;
	return !fdt_setprop_u32(fdt, fdt_path_offset(fdt, "/__local_fixups__/__overrides__"), label,
				0);
}

/* Loads a copy of the overlay whose nodes have new names. @argv has room for two more words. */
static const char *load_successor(const char *file, const struct display_config *display,
				  int number, const char *argv[])
{
	const char **more = &argv[2 + display->given_count];
	unsigned int serial = free_serial();
	const char *name = format("%s-%u", overlays[display->overlay].name, serial);
	void *fdt = tree_read_flat(file);
	bool ok = fdt && add_name_parameter(fdt, "lcd") && add_name_parameter(fdt, "pwm_pins");

	if (ok && number != ANY_NUMBER)
		ok = !fdt_setprop_u32(fdt, find_label(fdt, "lcd"), "auxlcd,number", number);

	/* They come last, because label and addr name the node too. */
	more[0] = format("lcd=auxdisplay-%u", serial);
	more[1] = format("pwm_pins=auxlcd-pwm-pins-%u", serial);
	ok = ok && load_from_memory(fdt, name, argv);
	free(fdt);
	return ok ? name : NULL;
}

/*
 * Loads @display, whose overlay is in @file. Its device is to have that @number, as in /dev/lcd1.
 * Returns the name of the overlay that did it, or NULL on a failure.
 */
const char *dtoverlay_load(const char *file, const struct display_config *display, int number)
{
	const char *name = overlays[display->overlay].name;
	const char *argv[ARGUMENTS_MAX] = { "dtoverlay", name };

	for (unsigned int i = 0; i < display->given_count; i++)
		argv[2 + i] = display->given[i].word;

	if (has_match(LOADED_OVERLAYS, "*_" SWITCH_OFF "-*"))
		return load_successor(file, display, number, argv);
	return run_program(argv) ? name : NULL;
}

/* Unloads the overlay that was loaded last, which has that name. Returns whether that succeeded. */
bool dtoverlay_unload(const char *name)
{
	return run_program((const char *[]){ "dtoverlay", "-r", name, NULL });
}
