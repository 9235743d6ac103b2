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

/* The part of a row that slides. It ends in no blank. */
struct span {
	const u32 *cells;
	unsigned int length;
};

/* Returns the character at @x if it is ASCII, whether written as text or as a code; or else 0. */
static char ascii_at(const struct span *text, unsigned int x)
{
	u32 ch = x < text->length ? text->cells[x] & ~CELL_CODE : 0;

	return ch < 0x80 ? (char)ch : '\0';
}

static unsigned int skip_blanks(const struct span *text, unsigned int x)
{
	while (ascii_at(text, x) == ' ')
		x++;
	return x;
}

static bool is_separator(char ch)
{
	return ch == '.' || ch == ',' || ch == ':';
}

/* Returns where a number such as 7, -0.5 or 1:03:59 ends that starts at @x, or else @x. */
static unsigned int skip_number(const struct span *text, unsigned int x)
{
	unsigned int end = x;

	if (ascii_at(text, end) == '-' || ascii_at(text, end) == '+')
		end++;
	if (!isdigit(ascii_at(text, end)))
		return x;

	while (isdigit(ascii_at(text, end))) {
		end++;
		if (is_separator(ascii_at(text, end)) && isdigit(ascii_at(text, end + 1)))
			end++;
	}
	return end;
}

static u32 add_to_hash(u32 hash, u32 value)
{
	return (hash ^ value) * HASH_PRIME;
}

/* Hashes a text, in which all numbers are alike, and so is the padding round them. */
static u32 hash_words(const struct span *text)
{
	u32 hash = HASH_START;
	unsigned int x = 0;

	while (x < text->length) {
		unsigned int start = skip_blanks(text, x);
		unsigned int end = skip_number(text, start);

		if (end > start) {
			hash = add_to_hash(hash, ANY_NUMBER);
			x = skip_blanks(text, end);
		} else {
			while (x <= start)
				hash = add_to_hash(hash, text->cells[x++]);
		}
	}
	return hash;
}

/* Returns the cells between the margins. A cleared row may have margins, and no cells. */
static struct span sliding_part(const struct lcd_row *row)
{
	unsigned int still = row->margins.left + row->margins.right;
	struct span text = { &row->cells[row->margins.left], 0 };

	if (row->length > still)
		text.length = row->length - still;
	while (text.length && text.cells[text.length - 1] == CELL_BLANK)
		text.length--;
	return text;
}

static void slide_row(struct lcd_row *row, const struct span *text, unsigned int steps)
{
	u32 hash = hash_words(text);
	bool same_text = row->loop && row->hash == hash;

	row->loop = text->length + GAP_CELLS;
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
		unsigned int room = screen->layout.columns - row->margins.left - row->margins.right;
		struct span text = { };

		if (marquee)
			text = sliding_part(row);
		if (text.length > room) {
			slide_row(row, &text, steps);
			sliding = true;
		} else {
			row->loop = 0;
		}
	}
	return sliding;
}

/*
 * Keeps the first @left and the last @right cells of the text in row @y at the edges of the screen,
 * until that row is next changed. It does nothing if they leave no room for the rest to slide in.
 */
void lcd_marquee_set_margins(struct lcd_screen *screen, unsigned int y, unsigned int left,
			     unsigned int right)
{
	struct lcd_row *row;

	if (y >= screen->layout.rows || left + right >= screen->layout.columns)
		return;

	/* Blanks at the end are no text, and cannot be told from cells that were never written. */
	row = &screen->rows[y];
	while (row->length && row->cells[row->length - 1] == CELL_BLANK)
		row->length--;
	if (row->length)
		row->margins = (struct lcd_margins){ left, right };
}

/* Returns whether some of the text in row @y stands still. */
bool lcd_marquee_has_margins(const struct lcd_screen *screen, unsigned int y)
{
	const struct lcd_row *row;

	if (y >= screen->layout.rows)
		return false;

	row = &screen->rows[y];
	return row->length && (row->margins.left || row->margins.right);
}

/* Returns the column of row @y that is to be shown at column @x, or ROW_CELLS for a blank. */
unsigned int lcd_marquee_column(const struct lcd_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int columns = screen->layout.columns;
	const struct lcd_row *row;
	unsigned int left, right;

	if (y >= screen->layout.rows || lcd_screen_row_limit(screen) == columns)
		return x;

	row = &screen->rows[y];
	left = row->margins.left;
	right = row->margins.right;
	if (x < left || row->length <= columns)
		return x;
	if (right && x >= columns - right)
		return row->length - columns + x;

	if (row->loop)
		x = left + (x - left + row->slid) % row->loop;
	return right && x >= row->length - right ? ROW_CELLS : x;
}
