/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HD44780_GEOMETRY_H
#define AUXLCD_HD44780_GEOMETRY_H

#include "../text/screen.h"

struct hd44780_geometry {
	unsigned int columns;
	unsigned int rows;
	unsigned int stride;	/* where rows 2 and 3 start on their lines; 0 for the width */
	unsigned int chips;
	bool split;		/* one row, whose right half is the second line */
};

/* Where a cell is in memory: which controller, which of its two lines, and how far along. */
struct hd44780_place {
	u8 chip;
	u8 line;
	u8 offset;
};

const char *hd44780_geometry_fault(const struct hd44780_geometry *geometry);
struct lcd_layout hd44780_layout(const struct hd44780_geometry *geometry);
struct hd44780_place hd44780_place(const struct hd44780_geometry *geometry, unsigned int index);

#endif
