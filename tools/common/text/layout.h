/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_TEXT_LAYOUT_H
#define AUXLCD_COMMON_TEXT_LAYOUT_H

#include "text.h"

#define ROWS_BYTES	4096	/* the most that the driver keeps together as one write */
#define CLEAR_SCREEN	"\f"
#define CLEAR_FROM_ROW	"\033[Lx0y%u;\033[J"

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* How text becomes rows. */
struct row_style {
	unsigned int columns;	/* the cells that a row shows */
	unsigned int width;	/* those that it holds, which in a marquee are more */
	enum alignment alignment;
	bool glyphs;		/* bytes 0 to 7 are the user's glyphs */
};

/* One update of the display: @count lines, which replace the rows from @top down. */
struct rows {
	const char *prefix;	/* escape sequences that are sent first, or NULL */
	unsigned int top;
	unsigned int count;
	const struct line *lines;
};

void row_style_fit(struct row_style *style, unsigned int columns, const char *overflow);
struct line line_from_string(const struct row_style *style, const char *string, unsigned int width);
struct line line_left_and_right(const struct row_style *style, const char *left, const char *right);
struct line line_graph_label(const struct row_style *style, const char *label);
struct line line_bar(const struct row_style *style, double percent, const char *label);
unsigned int line_indent(const struct row_style *style, const struct line *line);
const char *usual_clock_format(unsigned int columns);
size_t rows_encode(const struct row_style *style, const struct rows *rows, char bytes[ROWS_BYTES]);

#endif
