// SPDX-License-Identifier: GPL-2.0
/* How many cells a character takes, and what they hold. The driver and the tools count alike. */

#include "cells.h"

#define ZERO_WIDTH_JOINER	0x200d

static bool is_pictograph(u32 ch)
{
	return (ch >= 0x2190 && ch < 0x2c00) || (ch >= 0x1f000 && ch < 0x1fb00);
}

static bool is_kana(u32 ch)
{
	return (ch >= 0x3041 && ch < 0x3100) || (ch >= 0x31f0 && ch < 0x3200) ||
	       (ch >= 0xff66 && ch < 0xff9e);
}

/*
 * Returns @ch with the accent @mark, or as it is if Unicode has no such letter. Two accents may
 * come in either order, and Unicode has a letter for only one order, so both are tried.
 */
static u32 with_accent(u32 ch, u32 mark)
{
	u32 accented = lcd_add_accent(ch, mark);
	u32 base, first;

	if (accented)
		return accented;
	base = lcd_split_accent(ch, &first);
	if (!base)
		return ch;

	accented = lcd_add_accent(lcd_add_accent(base, mark), first);
	return accented ? accented : ch;
}

/*
 * Works out what @ch does to a row of text: it fills @cells->added, or puts an accent on
 * @cells->left. Returns the number of cells added. A character of one cell stays as it was typed.
 */
unsigned int lcd_cells_take(struct lcd_cells *cells, u32 ch)
{
	bool joined = cells->joining && is_pictograph(cells->left) && is_pictograph(ch);
	unsigned int count = lcd_spelling(ch, cells->added);

	cells->joining = ch == ZERO_WIDTH_JOINER;
	if (joined)
		return 0;
	if (count > 1)
		return count;

	if (!lcd_takes_cell(ch)) {
		/* The only marks with a spelling are the two that voice a kana. */
		if (is_kana(cells->left))
			return count;
		cells->left = with_accent(cells->left, ch);
		return 0;
	}

	cells->added[0] = ch;
	return 1;
}
