/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_CONFIG_CONFIG_BLOCKS_H
#define AUXLCD_COMMON_CONFIG_CONFIG_BLOCKS_H

#include "../display/display.h"
#include "config-text.h"

/**
 * struct config_block - a display's dtoverlay line, and the lines up to the next overlay's
 * @first: the index of its dtoverlay line
 * @end: that of the line after its last
 * @overlay: ours, or the one of ours that can take its place
 * @stock: it loads Raspberry Pi's own overlay, for charlcd
 * @filtered: some of it is under a filter such as [pi4]
 * @mixed: its lines are under different filters
 * @label: the display's, or NULL
 * @words: its parameters, from the dtoverlay line and the dtparam lines
 * @count: how many
 */
struct config_block {
	size_t first;
	size_t end;
	enum overlay overlay;
	bool stock;
	bool filtered;
	bool mixed;
	const char *label;
	char **words;
	unsigned int count;
};

#define for_each_block(block, config) \
	for (struct config_block block = {}; config_next_block(config, &(block));)

bool config_next_block(const struct config *config, struct config_block *block);
bool config_block_is(const struct config_block *block, const struct display_config *display);
bool config_block_owns(const struct config_block *block, const char *word);
const char *config_block_apply(const struct config_block *block, struct display_config *display);
struct display_config config_block_display(const struct config_block *block);
const struct lcd_backpack_wiring *config_block_backpack(const struct config_block *block);

#endif
