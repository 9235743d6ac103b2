/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_DOTS_H
#define AUXLCD_TEXT_DOTS_H

#include "screen.h"

/* A row of five dots, named by its look. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

bool lcd_dots_find(u32 ch, u8 dots[GLYPH_ROWS]);

#endif
