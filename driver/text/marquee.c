// SPDX-License-Identifier: GPL-2.0
/* Rows that are too long go round in a loop. */

#include <linux/ctype.h>

#include "marquee.h"

#define GAP_CELLS	4

/* The constants of the hash FNV-1a. */
#define HASH_START	0x811c9dc5
#define HASH_PRIME	0x01000193

/* What every number is hashed as. No cell holds this. */
#define ANY_NUMBER	0xffffffff

/* Returns the character at @x if it is ASCII, whether written as text or as a code; or else 0. */
static char ascii_at(const struct lcd_row *row, unsigned int x)
{
	u32 ch = x < row->length ? row->cells[x] & ~CELL_CODE : 0;

	return ch < 0x80 ? (char)ch : '\0';
}

static unsigned int skip_blanks(const struct lcd_row *row, unsigned int x)
{
	while (ascii_at(row, x) == ' ')
		x++;
	return x;
}

static bool is_separator(char ch)
{
	return ch == '.' || ch == ',' || ch == ':';
}

/* Returns where a number such as 7, -0.5 or 1:03:59 ends that starts at @x, or else @x. */
static unsigned int skip_number(const struct lcd_row *row, unsigned int x)
{
	unsigned int end = x;

	if (ascii_at(row, end) == '-' || ascii_at(row, end) == '+')
		end++;
	if (!isdigit(ascii_at(row, end)))
		return x;

	while (isdigit(ascii_at(row, end))) {
		end++;
		if (is_separator(ascii_at(row, end)) && isdigit(ascii_at(row, end + 1)))
			end++;
	}
	return end;
}

static u32 add_to_hash(u32 hash, u32 value)
{
	return (hash ^ value) * HASH_PRIME;
}

/* Hashes the text of a row, in which all numbers are alike, and so is the padding round them. */
static u32 hash_words(const struct lcd_row *row, unsigned int length)
{
	u32 hash = HASH_START;
	unsigned int x = 0;

	while (x < length) {
		unsigned int start = skip_blanks(row, x);
		unsigned int end = skip_number(row, start);

		if (end > start) {
			hash = add_to_hash(hash, ANY_NUMBER);
			x = skip_blanks(row, end);
		} else {
			while (x <= start)
				hash = add_to_hash(hash, row->cells[x++]);
		}
	}
	return hash;
}

static void slide_row(struct lcd_row *row, unsigned int length, unsigned int steps)
{
	u32 hash = hash_words(row, length);
	bool same_text = row->loop && row->hash == hash;

	row->loop = length + GAP_CELLS;
	row->slid = same_text ? (row->slid + steps) % row->loop : 0;
	row->hash = hash;
}

/*
 * Slides each row that is too long by @steps cells, or restarts it if more than the numbers in its
 * text have changed. Returns whether any row slides.
 */
bool lcd_marquee_slide(struct lcd_screen *screen, unsigned int steps)
{
	bool marquee = screen->look.settings[SETTING_OVERFLOW] == OVERFLOW_MARQUEE;
	bool sliding = false;

	for (unsigned int y = 0; y < screen->layout.rows; y++) {
		struct lcd_row *row = &screen->rows[y];
		unsigned int length = marquee ? row->length : 0;

		while (length && row->cells[length - 1] == CELL_BLANK)
			length--;

		if (length > screen->layout.columns) {
			slide_row(row, length, steps);
			sliding = true;
		} else {
			row->loop = 0;
		}
	}
	return sliding;
}
