// SPDX-License-Identifier: GPL-2.0
/* The font: what is drawn whole, and letters made of a base and accents. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "alike.h"
#include "dots.h"
#include "font.h"
#include "ucd.h"

#define LAST_ROW	(GLYPH_ROWS - 1)

enum placement {
	ABOVE,
	APART,	/* above, and illegible unless the letter moves down a row */
	BELOW,
};

static const struct accent {
	u16 mark;
	u8 place;	/* an enum placement */
	u8 dots[2];
} accents[] = {
	{ 0x0300, ABOVE, { _X___, __X__ } },	/* à */
	{ 0x0301, ABOVE, { ___X_, __X__ } },	/* á */
	{ 0x0302, APART, { __X__, _X_X_ } },	/* â */
	{ 0x0303, APART, { _XX_X, X__X_ } },	/* ã */
	{ 0x0304, ABOVE, { _XXX_ } },		/* ā */
	{ 0x0306, APART, { X___X, _XXX_ } },	/* ă */
	{ 0x0307, ABOVE, { __X__ } },		/* ż */
	{ 0x0308, ABOVE, { _X_X_ } },		/* ä */
	{ 0x0309, ABOVE, { __XX_, ___X_ } },	/* ả */
	{ 0x030a, ABOVE, { _XXX_, _X_X_ } },	/* å */
	{ 0x030b, ABOVE, { _X__X, X__X_ } },	/* ő */
	{ 0x030c, ABOVE, { _X_X_, __X__ } },	/* č */
	{ 0x0323, BELOW, { __X__ } },		/* ạ */
	{ 0x0326, BELOW, { _X___ } },		/* ș */
	{ 0x0327, BELOW, { _XX__ } },		/* ç */
	{ 0x0328, BELOW, { ___XX } },		/* ą */
};

static const struct accent *find_accent(u32 mark)
{
	for (size_t i = 0; i < ARRAY_SIZE(accents); i++)
		if (accents[i].mark == mark)
			return &accents[i];
	return NULL;
}

static void add_above(u8 dots[GLYPH_ROWS], const struct accent *accent)
{
	/* A capital gives up its second and sixth rows; an i merely loses its dot. */
	if (dots[1]) {
		dots[5] = dots[4];
		dots[4] = dots[3];
		dots[3] = dots[2];
		dots[2] = dots[0];
	}
	if (accent->place == APART && !dots[LAST_ROW]) {
		for (unsigned int row = LAST_ROW; row > 2; row--)
			dots[row] = dots[row - 1];
		dots[2] = 0;
	}
	dots[0] = accent->dots[0];
	dots[1] = accent->dots[1];
}

/*
 * Fills @dots with the picture of @ch. Returns false, and leaves @dots alone, if the font lacks the
 * character. A letter has room for one accent above it and one below.
 */
bool lcd_font_draw(u32 ch, u8 dots[GLYPH_ROWS])
{
	const struct accent *above = NULL, *below = NULL;
	u8 drawn[GLYPH_ROWS];
	u32 mark;

	while (!lcd_dots_find(lcd_look_alike(ch), drawn)) {
		const struct accent *accent;

		ch = lcd_split_accent(lcd_look_alike(ch), &mark);
		accent = find_accent(mark);
		if (!accent)
			return false;

		if (accent->place == BELOW && !below)
			below = accent;
		else if (accent->place != BELOW && !above)
			above = accent;
		else
			return false;
	}

	if (below && drawn[LAST_ROW])
		return false;
	if (below)
		drawn[LAST_ROW] = below->dots[0];
	if (above)
		add_above(drawn, above);
	memcpy(dots, drawn, GLYPH_ROWS);
	return true;
}
