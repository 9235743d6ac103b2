/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_SIM_GLASS_H
#define AUXLCD_SIM_GLASS_H

#include "hd44780.h"

#define GLASS_TEXT_MAX	(160 * 18 + 4)

/* A character module. More than 80 cells take both chips. */
struct glass {
	struct hd44780_model chips[2];
	unsigned int columns;
	unsigned int rows;
	bool split;
	bool six_slots;	/* as some ST7032 modules: codes 6 and 7 are in the ROM */
	bool faded;	/* the contrast screw is turned so far that nothing shows */
};

struct glass_cell {
	u8 code;
	bool drawn;	/* from a glyph slot, and then: */
	u8 dots[8];
	bool cursor;
};

struct glass_cell glass_cell(const struct glass *glass, unsigned int x, unsigned int y);
void glass_describe(const struct glass *glass, char text[GLASS_TEXT_MAX]);

#endif
