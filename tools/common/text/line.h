/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_TEXT_LINE_H
#define AUXLCD_COMMON_TEXT_LINE_H

#include "../../../driver/text/screen.h"
#include "../../../driver/text/utf8.h"

/* The size of a string that holds any line. */
#define LINE_BYTES	(ROW_CELLS * UTF8_MAX + 1)

/* One line of text, as a character for each cell that it takes. It holds no escape sequence. */
struct line {
	unsigned int length;
	struct lcd_margins margins;	/* the cells at each end that a marquee leaves alone */
	u32 cells[ROW_CELLS];
};

void line_add(struct line *line, u32 cell);
void line_pad(struct line *line, unsigned int length);
void line_append(struct line *line, const struct line *more);
char *line_encode(const struct line *line, char *bytes, size_t size);

#endif
