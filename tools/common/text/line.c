// SPDX-License-Identifier: GPL-2.0
/* Builds a line of cells, and turns it into a string. */

#include <linux/kernel.h>

#include "line.h"

/* Adds @cell to the end of @line, unless the line is full. */
void line_add(struct line *line, u32 cell)
{
	if (line->length < ROW_CELLS)
		line->cells[line->length++] = cell;
}

/* Adds blanks to @line until it has @length cells, or is full. */
void line_pad(struct line *line, unsigned int length)
{
	while (line->length < min(length, ROW_CELLS))
		line_add(line, ' ');
}

/* Adds to @line as much of @more as fits. */
void line_append(struct line *line, const struct line *more)
{
	for (unsigned int i = 0; i < more->length; i++)
		line_add(line, more->cells[i]);
}

/* Writes @line to @bytes as a UTF-8 string, cut to fit @size. Returns the string's end. */
char *line_encode(const struct line *line, char *bytes, size_t size)
{
	const char *end = bytes + size - 1;

	for (unsigned int i = 0; i < line->length && bytes + UTF8_MAX <= end; i++)
		bytes += lcd_utf8_encode(line->cells[i], (u8 *)bytes);
	*bytes = '\0';
	return bytes;
}
