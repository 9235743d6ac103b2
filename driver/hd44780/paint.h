/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HD44780_PAINT_H
#define AUXLCD_HD44780_PAINT_H

#include "controller.h"
#include "geometry.h"
#include "glyphs.h"

/* A controller is refreshed in two parts, so that a write need not wait for both. */
enum { HD44780_PART_SETUP, HD44780_PART_TEXT, HD44780_PARTS };

/* What one controller is believed to hold. A negative value is an unknown one. */
struct hd44780_held {
	s16 text[HD44780_CELLS];
	s16 dots[GLYPHS * GLYPH_ROWS];
	s16 address;	/* as the instruction that would set it */
	s16 control;
};

/* The owner sets the controller's bus and clone, and the geometry, and zeroes the rest. */
struct hd44780_painter {
	struct hd44780 controller;
	struct hd44780_geometry geometry;
	struct hd44780_slots slots;
	struct hd44780_held held[HD44780_CHIPS];
	u8 function;
	u32 unsettled_ns;	/* at most, until the display may be switched on */
};

void hd44780_paint_start(struct hd44780_painter *painter, const struct lcd_frame *frame);
void hd44780_paint_refresh(struct hd44780_painter *painter, unsigned int part);
void hd44780_paint_settle(struct hd44780_painter *painter, u32 passed_ns, bool is_last);
int hd44780_paint(struct hd44780_painter *painter, const struct lcd_frame *frame);

#endif
