// SPDX-License-Identifier: GPL-2.0
/* Digits that are two or four rows high, made of characters that the driver's font has. */

#include <linux/kernel.h>

#include "big-digits.h"

#define BIG_ROWS	2
#define TALL_ROWS	4

/* A character, and its picture in each of the two heights, from the top row down. */
static const struct shape {
	const char *ch;
	const char *big[BIG_ROWS];
	const char *tall[TALL_ROWS];
} shapes[] = {
	{ "0", { "█▔█", "█▂█" }, { "█▀█", "█ █", "█ █", "█▄█" } },
	{ "1", { "▔█ ", "▂█▂" }, { "▄█ ", " █ ", " █ ", "▄█▄" } },
	{ "2", { "⚌⚌█", "█▂▂" }, { "▀▀█", "▄▄█", "█  ", "█▄▄" } },
	{ "3", { "⚌⚌█", "▂▂█" }, { "▀▀█", " ▄█", "  █", "▄▄█" } },
	{ "4", { "█▂█", "  █" }, { "█ █", "█▄█", "  █", "  █" } },
	{ "5", { "█⚌⚌", "▂▂█" }, { "█▀▀", "█▄▄", "  █", "▄▄█" } },
	{ "6", { "█⚌⚌", "█▂█" }, { "█▀▀", "█▄▄", "█ █", "█▄█" } },
	{ "7", { "▔▔█", "  █" }, { "▀▀█", "  █", "  █", "  █" } },
	{ "8", { "█⚌█", "█▂█" }, { "█▀█", "█▄█", "█ █", "█▄█" } },
	{ "9", { "█⚌█", "▂▂█" }, { "█▀█", "█▄█", "  █", "▄▄█" } },
	{ "-", { "▂", " " }, { " ", "▄", " ", " " } },
	{ ":", { "·", "·" }, { " ", "●", "●", " " } },
	{ "°", { "°", " " }, { "°", " ", " ", " " } },
};

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

static const struct shape *find_shape(u32 ch)
{
	for (size_t i = 0; i < ARRAY_SIZE(shapes); i++)
		if (lcd_utf8_at(shapes[i].ch, 0) == ch)
			return &shapes[i];
	return NULL;
}

static void add_cells(struct line *row, const char *cells)
{
	for (unsigned int x = 0; lcd_utf8_at(cells, x); x++)
		line_add(row, lcd_utf8_at(cells, x));
}

/* Adds the picture of @ch to @rows. A character that has none stands on the lowest row. */
static void add_char(struct line *rows, unsigned int height, u32 ch)
{
	const struct shape *shape = find_shape(ch);

	for (unsigned int y = 0; y < height; y++) {
		if (shape)
			add_cells(&rows[y], height == TALL_ROWS ? shape->tall[y] : shape->big[y]);
		else
			line_add(&rows[y], y == height - 1 ? ch : ' ');
	}
}

/*
 * Replaces @text with the rows that draw its first line in big digits. If those do not fit in
 * it, the line stays plain text, and the rows below it are empty.
 */
void enlarge_digits(const struct options *options, struct text *text)
{
	unsigned int rows = text->max_lines;
	unsigned int height = options->tall && rows >= TALL_ROWS ? TALL_ROWS : BIG_ROWS;
	const struct line plain = text->lines[0];

	text->count = min(height, rows);
	for (unsigned int y = 0; y < height; y++)
		text->lines[y].length = 0;

	for (unsigned int i = 0; i < plain.length; i++) {
		if (i > 0 && is_digit(plain.cells[i - 1]) && is_digit(plain.cells[i]))
			add_char(text->lines, height, ' ');
		add_char(text->lines, height, plain.cells[i]);
	}

	if (height > rows || text->lines[0].length > options->device.columns) {
		text->lines[0] = plain;
		for (unsigned int y = 1; y < height; y++)
			text->lines[y].length = 0;
	}
}
