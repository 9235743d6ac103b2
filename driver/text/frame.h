/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_FRAME_H
#define AUXLCD_TEXT_FRAME_H

#include "screen.h"

/* A frame that comes in pieces is gathered for this long. The manual promises 20 ms. */
#define LCD_GATHER_MS	12

/* What the glass should show. A cursor out of sight is left out of the modes. */
struct lcd_frame {
	struct lcd_look look;
	unsigned int cursor;	/* index into cells */
	bool has_picture;
	unsigned int blinks;	/* counted by the painter, for a panel that cannot blink alone */
	u32 cells[];		/* row by row */
};

/* Returns the number of bytes in a frame for @layout. */
static inline size_t lcd_frame_size(const struct lcd_layout *layout)
{
	return sizeof(struct lcd_frame) + sizeof(u32) * layout->columns * layout->rows;
}

void lcd_frame_take(struct lcd_frame *frame, const struct lcd_screen *screen);

#endif
