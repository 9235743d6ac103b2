/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HD44780_GLYPHS_H
#define AUXLCD_HD44780_GLYPHS_H

#include "../text/frame.h"

#define HD44780_FRAME_CELLS	160U

/* What a cell shows without a slot, and its claim to one. */
struct hd44780_lookup {
	u32 cell;
	u32 claim;
	u8 code;
};

/**
 * struct hd44780_slots - what the eight glyph slots should hold
 * @used: mask of the slots that the frame shows
 * @vacating: mask of those whose former character is still on the screen,
 *	so that they must not be redrawn before the cells are rewritten
 * @owners: the character that each slot was last lent to, or 0
 * @dots: the picture in each slot
 * @rom: the ROM that @lookups were made for
 * @lookups: those of the last frame, kept since each can take longer than sending the cell
 */
struct hd44780_slots {
	unsigned int used;
	unsigned int vacating;
	u32 owners[GLYPHS];
	u8 dots[GLYPHS][GLYPH_ROWS];
	enum lcd_rom rom;
	struct hd44780_lookup lookups[HD44780_FRAME_CELLS];
};

void hd44780_choose_codes(struct hd44780_slots *slots, const struct lcd_frame *frame, bool tall,
			  unsigned int sure_slots, u8 *codes, unsigned int count);

#endif
