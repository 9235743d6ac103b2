/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_MODULE_PICTURE_H
#define AUXLCD_LCD_RUN_MODULE_PICTURE_H

#include <stdio.h>

#include "../../../driver/hd44780/geometry.h"
#include "../../../driver/hd44780/glyphs.h"
#include "controller.h"

#define NO_CURSOR	(-1)

/**
 * struct picture - what a person would see on a module's glass
 * @columns: its width
 * @rows: and its height
 * @codes: row by row. Those of glyphs are below GLYPHS.
 * @glyphs: the dots of those that show
 * @used_glyphs: the mask of them
 * @cursor: an index into @codes, or NO_CURSOR
 * @underlines: the cursor is an underline
 * @blinks: it is a blinking block
 */
struct picture {
	unsigned int columns;
	unsigned int rows;
	u8 codes[HD44780_FRAME_CELLS];
	u8 glyphs[GLYPHS][GLYPH_ROWS];
	unsigned int used_glyphs;
	int cursor;
	bool underlines;
	bool blinks;
};

void picture_take(struct picture *picture, const struct hd44780_geometry *geometry,
		  const struct controller *controllers);
unsigned int picture_rows_with_text(const struct picture *picture);
void picture_print(const struct picture *picture, enum lcd_rom rom, FILE *stream);

#endif
