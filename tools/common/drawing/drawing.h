/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DRAWING_DRAWING_H
#define AUXLCD_COMMON_DRAWING_DRAWING_H

#include <stdio.h>

#include "../../../driver/text/screen.h"

#define DRAWING_WIDTH	256
#define DRAWING_HEIGHT	256

/* A dot's shade runs from 0, clear, to SHADE_DARK. */
#define SHADE_DARK	15
#define SHADE_GAP	16	/* no dot at all */

/* The colour of a plain backlight. */
#define WHITE		0xffffffU

/* Character cells have a gap around each. */
#define DOTS_ACROSS(columns)	((columns) * (GLYPH_COLUMNS + 1) + 1)
#define DOTS_DOWN(rows)		((rows) * (GLYPH_ROWS + 1) + 1)

/**
 * struct drawing - dots on a glass
 * @width: in dots
 * @height: likewise
 * @lit: the backlight is on
 * @grey: it is a graphic panel's, and not yellow-green
 * @colour: that of the backlight, as 0xRRGGBB
 * @shades: of each dot
 */
struct drawing {
	unsigned int width;
	unsigned int height;
	bool lit;
	bool grey;
	u32 colour;
	u8 shades[DRAWING_HEIGHT][DRAWING_WIDTH];
};

void drawing_init(struct drawing *drawing, unsigned int columns, unsigned int rows);
void drawing_set_cell(struct drawing *drawing, unsigned int x, unsigned int y,
		      const u8 dots[GLYPH_ROWS]);
u32 drawing_colour(const struct drawing *drawing, unsigned int shade);
void drawing_print_blocks(const struct drawing *drawing, FILE *out);
void drawing_print_braille(const struct drawing *drawing, FILE *out);

#endif
