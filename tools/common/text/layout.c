// SPDX-License-Identifier: GPL-2.0
/* Lays text and bars out in rows, and turns those into bytes for the display. */

#include <linux/kernel.h>
#include <string.h>

#include "../base/numbers.h"
#include "layout.h"

/* A cell with one to five columns of dots lit. */
#define BAR_CELLS	"▏▍▋▊█"

/* Selects UTF-8, moves to the start of a row, and erases that row. */
#define START_ROW	"\033%%G\033[Lx0y%u;\033[Lk"
#define SET_MARGINS	"\033[=%u;%us"
#define ROW_OVERHEAD	24	/* the bytes that each row leaves for escape sequences */

#define FULL_DATE_COLUMNS	16

/*
 * Fits @style to a display with so many columns and that attribute overflow, which may be NULL. A
 * row is cut at the edge, so that it cannot spill into another, unless it can slide.
 */
void row_style_fit(struct row_style *style, unsigned int columns, const char *overflow)
{
	style->columns = columns;
	style->width = overflow && !strcmp(overflow, "marquee") ? ROW_CELLS : columns;
}

/* Returns @string as one line, cut to @width cells. */
struct line line_from_string(const struct row_style *style, const char *string, unsigned int width)
{
	/* Zeroing the room for all the other lines would take longer than the work. */
	static struct text text = { .max_lines = 1 };

	text.width = width;
	text.glyphs = style->glyphs;
	text.count = 0;
	text_add_as_one_line(&text, string);
	return text.lines[0];
}

/* Returns a row with @left at its start and @right flush right. If need be, @left is cut. */
struct line line_left_and_right(const struct row_style *style, const char *left, const char *right)
{
	struct line tail = line_from_string(style, right, style->columns);
	unsigned int room = style->columns - tail.length;
	struct line line;

	if (!tail.length)
		return line_from_string(style, left, style->width);
	if (!room)
		return tail;

	/* At least one blank keeps the two apart. */
	line = line_from_string(style, left, room - 1);
	line_pad(&line, room);
	line_append(&line, &tail);
	return line;
}

/* Returns the start of a graph's row: @label, which may be NULL, and a blank after it. */
struct line line_graph_label(const struct row_style *style, const char *label)
{
	/* The graph keeps at least a quarter of the row. */
	unsigned int room = max(style->columns * 3 / 4, 1U);
	struct line line = line_from_string(style, label ?: "", room - 1);

	if (line.length)
		line_add(&line, ' ');
	return line;
}

/* Returns a whole row with a bar from 0 to 100, after a @label that may be NULL. */
struct line line_bar(const struct row_style *style, double percent, const char *label)
{
	struct line line = line_graph_label(style, label);
	unsigned int full_dots = (style->columns - line.length) * GLYPH_COLUMNS;
	unsigned int dots = nearest_whole(percent * full_dots / 100);

	while (dots) {
		unsigned int in_cell = min(dots, GLYPH_COLUMNS);

		line_add(&line, lcd_utf8_at(BAR_CELLS, in_cell - 1));
		dots -= in_cell;
	}
	line_pad(&line, style->columns);
	return line;
}

/* Returns how many blanks go before @line to align it. */
unsigned int line_indent(const struct row_style *style, const struct line *line)
{
	unsigned int room = style->columns - min(line->length, style->columns);

	if (style->alignment == ALIGN_LEFT)
		return 0;
	return style->alignment == ALIGN_CENTER ? room / 2 : room;
}

/* Returns the format for strftime() of a time and a date that fit into so many columns. */
const char *usual_clock_format(unsigned int columns)
{
	return columns >= FULL_DATE_COLUMNS ? "%H:%M:%S%n%a %d %b %Y" : "%H:%M:%S%n%d %b";
}

/* Fills @bytes with what makes the display show @rows. Returns the number of bytes. */
size_t rows_encode(const struct row_style *style, const struct rows *rows, char bytes[ROWS_BYTES])
{
	size_t bytes_per_row = ROWS_BYTES / max(rows->count, 2U) - ROW_OVERHEAD;
	char *at = bytes;

	if (rows->prefix)
		at = stpcpy(at, rows->prefix);
	for (unsigned int i = 0; i < rows->count; i++) {
		const struct line *line = &rows->lines[i];
		const char *end = at + bytes_per_row;

		at += sprintf(at, START_ROW, rows->top + i);
		at += sprintf(at, "%*s", (int)line_indent(style, line), "");
		at = line_encode(line, at, end - at);
		if (line->margins.left || line->margins.right)
			at += sprintf(at, SET_MARGINS, line->margins.left, line->margins.right);
	}
	/* A newline leaves the cursor where the next "echo >/dev/lcd" is seen. */
	if (rows->count)
		*at++ = '\n';
	return at - bytes;
}
