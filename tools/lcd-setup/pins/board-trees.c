// SPDX-License-Identifier: GPL-2.0
/* Which of the trees beside config.txt the firmware would start from. */

#include <glob.h>
#include <libfdt.h>
#include <string.h>

#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "../../common/system/board.h"
#include "../config/overlay-folders.h"
#include "board-trees.h"
#include "nodes.h"
#include "stub-board.h"

static const struct family families[FAMILIES] = {
	{
		.name = "Pi 5",
		.platform = "bcm2712",
		.chips = PI_5_CHIP,
		.generations = "5",
		.files = "bcm2712*.dtb",
		.usual_file = "bcm2712-rpi-5-b.dtb",
	}, {
		.name = "Pi 4",
		.platform = "bcm2711",
		.chips = PI_4_CHIP,
		.generations = "4",
		.files = "bcm2711*.dtb",
		.usual_file = "bcm2711-rpi-4-b.dtb",
	}, {
		.name = "Pi Zero, 1, 2 or 3",
		.platform = "bcm2835",
		.chips = "brcm,bcm2835|brcm,bcm2836|brcm,bcm2837",
		.generations = "0123",
		.files = "bcm27[01][089]*.dtb",
		.usual_file = "bcm2710-rpi-3-b.dtb",
	},
};

/* Returns whether @line is under a filter that names a model of another family. */
bool family_skips(const struct family *family, const struct config_line *line)
{
	const char *filter = line->filter ?: "";
	char generation;

	if (!starts_with(filter, "[pi") && !starts_with(filter, "[cm"))
		return false;
	generation = filter[strlen("[pi")];
	for (size_t i = 0; i < FAMILIES; i++)
		if (generation && strchr(families[i].generations, generation))
			return &families[i] != family;
	return false;
}

/* Returns the family of the system at @root, or NULL if that does not run or is no Pi. */
static const struct family *running_family(const char *root)
{
	for (size_t i = 0; i < FAMILIES; i++) {
		char *chips = format("%s", families[i].chips);

		while (chips)
			if (board_is(root, strsep(&chips, "|")))
				return &families[i];
	}
	return NULL;
}

/* Mainline Linux's trees may lie among Raspberry Pi's own. They have no parameters. */
static struct node *read_usable_tree(const char *path)
{
	struct node *tree = tree_read(path);

	if (!node_child(tree, "__overrides__") || !tree_find_label(tree, HEADER_LABEL))
		return NULL;
	return tree;
}

static bool is_compatible(const struct node *tree, const char *model)
{
	const struct property *models = node_property(tree, "compatible");

	return models && fdt_stringlist_contains(models->value, (int)models->size, model);
}

/* Returns a pattern that matches only @text. */
static char *escaped(const char *text)
{
	char *pattern = format("%s", "");

	for (; *text; text++)
		append(&pattern, "%s%c", strchr("*?[\\", *text) ? "\\" : "", *text);
	return pattern;
}

/* Returns the first tree that is compatible with @model, or the first of all if @model is NULL. */
static struct node *read_first_tree(const char *prefix, const struct family *family,
				    const char *model)
{
	struct node *tree = NULL;
	glob_t files;

	if (glob(format("%s%s", escaped(prefix), family->files), 0, NULL, &files))
		return NULL;
	for (size_t i = 0; i < files.gl_pathc && !tree; i++) {
		tree = read_usable_tree(files.gl_pathv[i]);
		if (model && !is_compatible(tree, model))
			tree = NULL;
	}
	globfree(&files);
	return tree;
}

/* Some models have no tree of their own, and start from a relative's. */
static struct node *read_best_tree(const char *prefix, const struct family *family,
				   const char *model)
{
	struct node *tree = model ? read_first_tree(prefix, family, model) : NULL;

	if (!tree)
		tree = read_usable_tree(format("%s%s", prefix, family->usual_file));
	return tree ?: read_first_tree(prefix, family, NULL);
}

/*
 * Reads the tree of the Pi that runs at @root. If @root is NULL or no Pi runs there, the card may
 * be meant for any model, so this reads one tree of each family. If there is none at all, each
 * of those families gets a stub.
 */
struct board_trees board_trees_read_or_die(const struct boot_files *boot, const char *root)
{
	const struct family *running = root ? running_family(root) : NULL;
	const char *model = running ? read_value(root, RUNNING_TREE "/compatible") : NULL;
	struct board_trees trees = {};
	struct overlay_folders os;

	os_prefixes_find_or_die(boot, &os);
	for (const struct family *family = families; family < families + FAMILIES; family++) {
		struct node *tree = NULL;

		if (running && family != running)
			continue;
		for (size_t i = 0; i < os.count && !tree; i++)
			tree = read_best_tree(format("%s/%s", boot->dir, os.prefixes[i]), family,
					      model);
		if (tree)
			trees.list[trees.count++] = (struct board_tree){ family, tree };
	}
	if (trees.count)
		return trees;

	for (const struct family *family = families; family < families + FAMILIES; family++)
		if (!running || family == running)
			trees.list[trees.count++] =
				(struct board_tree){ family, stub_board_new(family->platform) };
	trees.are_stubs = true;
	return trees;
}
