/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_MARQUEE_H
#define AUXLCD_TEXT_MARQUEE_H

#include "screen.h"

bool lcd_marquee_slide(struct lcd_screen *screen, unsigned int steps);

/* Returns the column of row @y that has slid to column @x. */
static inline unsigned int lcd_marquee_column(const struct lcd_screen *screen, unsigned int x,
					      unsigned int y)
{
	if (y >= screen->layout.rows || !screen->rows[y].loop)
		return x;
	return (x + screen->rows[y].slid) % screen->rows[y].loop;
}

#endif
