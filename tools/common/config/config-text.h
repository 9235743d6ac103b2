/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_CONFIG_CONFIG_TEXT_H
#define AUXLCD_COMMON_CONFIG_CONFIG_TEXT_H

#include <linux/types.h>

#define BLANKS		" \t"

enum line_kind {
	LINE_OTHER,		/* also all that is under [none], which no Pi reads */
	LINE_OVERLAY,
	LINE_PARAMETERS,
	LINE_INCLUDE,
	LINE_UART,
	LINE_OS_PREFIX,
	LINE_OVERLAY_PREFIX,
	LINE_GPIO,
};

/**
 * struct config_line - a line of config.txt
 * @start: its offset in the text
 * @comment: that of its trailing comment, with the blanks before that; or @end
 * @end: that of its line end
 * @line_end: "\n" or "\r\n"
 * @kind: what it sets
 * @value: a copy of what follows its key, without the comment; NULL for LINE_OTHER
 * @filter: the last filter above it, such as [pi4], or NULL if every model reads it
 */
struct config_line {
	size_t start;
	size_t comment;
	size_t end;
	const char *line_end;
	enum line_kind kind;
	char *value;
	const char *filter;
};

/**
 * struct config - the text of one file in the format of config.txt
 * @text: all of it
 * @size: in bytes
 * @line_end: that of its last line
 * @lines: its lines
 * @count: how many
 * @may_end_filtered: a line that is added at its end may not be read by every model
 */
struct config {
	const char *text;
	size_t size;
	const char *line_end;
	struct config_line *lines;
	size_t count;
	bool may_end_filtered;
};

const char *config_parse(struct config *config, const char *text, size_t size);
bool config_forbids_edits(const struct config *config);
void config_free(struct config *config);

#endif
