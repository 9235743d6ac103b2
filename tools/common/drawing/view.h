/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DRAWING_VIEW_H
#define AUXLCD_COMMON_DRAWING_VIEW_H

#include "../../../driver/text/frame.h"
#include "drawing.h"

#define USER_GLYPH	0x25af	/* a white rectangle, which stands for any of the user's glyphs */

struct view_cell {
	u32 ch;
	u8 dots[GLYPH_ROWS];
};

/**
 * struct view - what a person sees on a display
 * @columns: its width in characters
 * @rows: and its height
 * @cursor: an index into @cells
 * @cursor_modes: MODE_CURSOR and MODE_BLINK, as far as they are on
 * @lit: the backlight is on
 * @colour: its colour, or WHITE
 * @lacks_dots: those of some cell are not known, such as a kana's in the ROM
 * @cells: row by row
 */
struct view {
	unsigned int columns;
	unsigned int rows;
	unsigned int cursor;
	unsigned int cursor_modes;
	bool lit;
	u32 colour;
	bool lacks_dots;
	struct view_cell cells[];
};

/* From the largest to the smallest. */
enum view_style { STYLE_BLOCKS, STYLE_BRAILLE, STYLE_CHARACTERS };

struct view *view_new(unsigned int columns, unsigned int rows);
void view_set_code(struct view *view, unsigned int index, enum lcd_rom rom, u8 code);
void view_take_text(struct view *view, const struct lcd_frame *frame);
void view_take_glass(struct view *view, const struct lcd_frame *frame);
void view_draw(const struct view *view, struct drawing *drawing);
void view_print_box(const struct view *view, FILE *out);
enum view_style view_fitting_style(const struct view *view, unsigned int width,
				   unsigned int height);
unsigned int view_height(const struct view *view, enum view_style style);
void view_print(const struct view *view, enum view_style style, FILE *out);

#endif
