/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_CONFIG_H
#define AUXLCD_TOOLS_CONFIG_H

#include <stdio.h>

#include "../common/display.h"

#define BLANKS		" \t"
#define BLOCK_WORDS	128

/* A line of config.txt: where it is in the text, and what it says. */
struct config_line {
	size_t start;
	size_t comment;	/* with the blanks before it */
	size_t end;
	const char *line_end;
	enum {
		LINE_OTHER, LINE_OVERLAY, LINE_PARAMETERS, LINE_INCLUDE, LINE_UART,
		LINE_OS_PREFIX, LINE_OVERLAY_PREFIX, LINE_GPIO,
	} kind;			/* LINE_OTHER for all under [none] */
	char *value;	/* a copy, without a trailing comment */
	const char *filter;	/* the last above it, or NULL if every model reads it */
};

struct config {
	const char *text;
	size_t size;
	const char *line_end;
	struct config_line *lines;
	size_t count;
	bool may_end_filtered;
};

/* A dtoverlay line for a display, with the words of it and of the dtparam lines that follow. */
struct config_block {
	size_t first;
	size_t end;
	enum overlay overlay;
	bool stock;	/* Raspberry Pi's own overlay, for the kernel's driver */
	bool filtered;
	bool mixed;	/* its lines are under different filters */
	const char *label;
	char *words[BLOCK_WORDS];
	unsigned int count;
};

const char *config_parse(struct config *config, const char *text, size_t size);
bool config_forbids_edits(const struct config *config);
void config_free(struct config *config);
bool config_next_block(const struct config *config, struct config_block *block);
bool config_block_is(const struct config_block *block, enum overlay overlay, const char *label,
		     bool or_stock);
const char *config_block_take(const struct config_block *block, struct overlay_use *use);
bool config_block_owns(const struct config_block *block, const char *word);
const char *config_block_backpack(const struct config_block *block);
void config_rewrite(const struct config *config, const struct overlay_use *use, bool remove,
		    FILE *out, FILE *changes);
size_t config_drop_own_filter(const char *text, size_t size, FILE *changes);

#endif
