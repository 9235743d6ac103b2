/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_MARQUEE_H
#define AUXLCD_TEXT_MARQUEE_H

#include "screen.h"

bool lcd_marquee_slide(struct lcd_screen *screen, unsigned int steps);
void lcd_marquee_set_margins(struct lcd_screen *screen, unsigned int y, unsigned int left,
			     unsigned int right);
bool lcd_marquee_has_margins(const struct lcd_screen *screen, unsigned int y);
unsigned int lcd_marquee_column(const struct lcd_screen *screen, unsigned int x, unsigned int y);

#endif
