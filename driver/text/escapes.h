/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_ESCAPES_H
#define AUXLCD_TEXT_ESCAPES_H

#include "terminal.h"

#define MODE_LETTERS	5U

/* The letters after ESC [ L that switch a mode. */
struct lcd_mode_letter {
	char on;
	char off;
	u8 mode;	/* an enum lcd_mode */
};

extern const struct lcd_mode_letter lcd_mode_letters[MODE_LETTERS];

void lcd_escape_act(struct lcd_terminal *terminal, enum lcd_token token, u8 final);

#endif
