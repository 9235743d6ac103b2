// SPDX-License-Identifier: GPL-2.0
/*
 * Between the number of an I2C bus on a running system and the path of its node.
 *
 * The parameter "bus" names a node by its alias, such as i2c3. A software bus or a multiplexer's
 * channel has no alias, and may have the number of a controller that is switched off.
 */

#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "../base/files.h"
#include "../base/strutils.h"
#include "../display/values.h"
#include "board.h"
#include "i2c-buses.h"

#define ADAPTER		"sys/bus/i2c/devices/i2c-"

/*
 * Returns the folder of the node at @path, which may start with an alias, on the system at @root;
 * or NULL if there is none.
 */
char *i2c_bus_folder(const char *root, const char *path)
{
	int alias_length = (int)strcspn(path, "/");
	const char *start = "";

	if (alias_length)
		start = read_value(root, format(RUNNING_TREE "/aliases/%.*s", alias_length, path));
	if (!start)
		return NULL;
	return realpath(format("%s/" RUNNING_TREE "%s%s", root, start, path + alias_length), NULL);
}

static bool is_same_folder(const char *a, const char *b)
{
	return a && b && !strcmp(a, b);
}

static char *adapter_folder(const char *root, int number)
{
	return realpath(format("%s/" ADAPTER "%d/of_node", root, number), NULL);
}

/* Returns the number of the display's bus at @root, or UNKNOWN_I2C_BUS if it has none yet. */
int i2c_bus_number(const char *root, const struct display_config *display)
{
	const char *path = display_bus_path(display);
	int found = UNKNOWN_I2C_BUS;
	const char *folder;
	glob_t adapters;

	if (!path)
		return display->bus;

	folder = i2c_bus_folder(root, path);
	glob(format("%s/" ADAPTER "[0-9]*", root), 0, NULL, &adapters);
	for (size_t i = 0; i < adapters.gl_pathc; i++) {
		int number = (int)strtol(strrchr(adapters.gl_pathv[i], '-') + 1, NULL, 10);

		if (is_same_folder(folder, adapter_folder(root, number)))
			found = number;
	}
	globfree(&adapters);
	return found;
}

/* Returns whether the system at @root has a bus of that number that is switched on. */
bool i2c_bus_runs(const char *root, int number)
{
	return has_match(root, format(ADAPTER "%d", number));
}

/* Starts @path with the alias of a bus if it can, since that is the same on every model. */
static const char *shorten(const char *root, const char *path)
{
	const char *shortest = path;
	glob_t aliases;

	glob(format("%s/" RUNNING_TREE "/aliases/i2c[0-9]*", root), 0, NULL, &aliases);
	for (size_t i = 0; i < aliases.gl_pathc; i++) {
		const char *alias = strrchr(aliases.gl_pathv[i], '/') + 1;
		const char *start = read_value(root, format(RUNNING_TREE "/aliases/%s", alias));

		if (start && starts_with(format("%s/", path), format("%s/", start)))
			shortest = format("%s%s", alias, path + strlen(start));
	}
	globfree(&aliases);
	return shortest;
}

/* Returns whether the overlay finds the node in @folder with bus=@number, or with no parameter. */
static bool is_found_without_path(const char *root, int number, const char *folder)
{
	const char *usual = read_value(root, RUNNING_TREE "/__symbols__/i2c_arm");

	if (usual && is_same_folder(folder, i2c_bus_folder(root, format("%s", usual))))
		return true;
	return is_same_folder(folder, i2c_bus_folder(root, format("i2c%d", number))) &&
	       value_is_valid(parameter_find(OVERLAY_I2C, "bus"), format("%d", number));
}

/*
 * Returns the value of "i2c-path" for the bus that has that number at @root. Returns NULL if the
 * overlay needs no path for it, or if there is no such bus in the device tree.
 */
const char *i2c_bus_needed_path(const char *root, int number)
{
	const char *top = i2c_bus_folder(root, "/");
	const char *folder = adapter_folder(root, number);

	if (!top || !folder || !starts_with(folder, top) ||
	    is_found_without_path(root, number, folder))
		return NULL;
	return shorten(root, folder + strlen(top));
}
