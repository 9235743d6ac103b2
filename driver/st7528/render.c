// SPDX-License-Identifier: GPL-2.0
/* A page of the chip's memory, from a row of text or from a picture. */

#include <linux/bits.h>
#include <linux/string.h>

#include "../text/charset.h"
#include "render.h"

#define MARGIN		((ST7528_WIDTH - ST7528_COLUMNS * ST7528_CELL_WIDTH) / 2)
#define FULL_ROW	GENMASK(GLYPH_COLUMNS - 1, 0)

/* Returns the dots of @cell. They are drawn only if @letter does not hold them already. */
static const u8 *draw(struct st7528_letter *letter, u32 cell, const struct lcd_look *look)
{
	/* What a code shows changes with the ROM and the user's glyphs. */
	if (cell != letter->cell || cell & CELL_CODE)
		lcd_cell_draw(cell, look, letter->dots);
	letter->cell = cell;
	return letter->dots;
}

/*
 * Fills @page with @row of the frame's text and cursor. @letters keeps that row's dots for the next
 * call.
 */
void st7528_render_text(struct st7528_page *page, struct st7528_letter letters[ST7528_COLUMNS],
			const struct lcd_frame *frame, unsigned int row)
{
	unsigned int modes = frame->look.modes;

	memset(page, 0, sizeof(*page));
	if (!(modes & MODE_DISPLAY))
		return;

	for (unsigned int column = 0; column < ST7528_COLUMNS; column++) {
		unsigned int index = row * ST7528_COLUMNS + column;
		u8 dots[GLYPH_ROWS];

		memcpy(dots, draw(&letters[column], frame->cells[index], &frame->look), GLYPH_ROWS);
		if (index == frame->cursor && modes & MODE_CURSOR)
			dots[GLYPH_ROWS - 1] = FULL_ROW;
		if (index == frame->cursor && modes & MODE_BLINK && frame->blinks % 2)
			memset(dots, FULL_ROW, sizeof(dots));

		for (unsigned int x = 0; x < GLYPH_COLUMNS; x++) {
			u8 bits = 0;

			for (unsigned int y = 0; y < GLYPH_ROWS; y++)
				bits |= (dots[y] >> (GLYPH_COLUMNS - 1 - x) & 1) << y;
			memset(page->columns[MARGIN + column * ST7528_CELL_WIDTH + x], bits,
			       ST7528_PLANES);
		}
	}
}

/*
 * Fills @page with page @number of the picture @pixels. A pixel of 0 is black, but the chip's level
 * 0 is white.
 */
void st7528_render_picture(struct st7528_page *page, const u8 *pixels, unsigned int number)
{
	memset(page, 0, sizeof(*page));
	for (unsigned int y = 0; y < 8; y++) {
		for (unsigned int x = 0; x < ST7528_WIDTH; x++) {
			u8 darkness = ~pixels[(number * 8 + y) * ST7528_WIDTH + x];

			for (unsigned int plane = 0; plane < ST7528_PLANES; plane++)
				page->columns[x][plane] |= (darkness >> (7 - plane) & 1) << y;
		}
	}
}
