/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_BOARD_TREES_H
#define AUXLCD_LCD_SETUP_PINS_BOARD_TREES_H

#include "../../common/config/boot-files.h"
#include "../dt/tree.h"

#define FAMILIES	3

/**
 * struct family - the models whose header has the same buses on the same pins
 * @name: for the user
 * @platform: its name in overlay_map.dtb
 * @chips: what a running one is compatible with, as in "one|another"
 * @generations: the digits that follow pi or cm in the filters of config.txt for its models
 * @files: a pattern for the files of its trees
 * @usual_file: the tree of its commonest model
 */
struct family {
	const char *name;
	const char *platform;
	const char *chips;
	const char *generations;
	const char *files;
	const char *usual_file;
};

struct board_tree {
	const struct family *family;
	struct node *tree;
};

struct board_trees {
	struct board_tree list[FAMILIES];
	size_t count;
	bool are_stubs;
};

struct board_trees board_trees_read_or_die(const struct boot_files *boot, const char *root);
bool family_skips(const struct family *family, const struct config_line *line);

#endif
