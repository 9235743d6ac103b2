/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_CHARSET_H
#define AUXLCD_TEXT_CHARSET_H

#include "screen.h"
#include "utf8.h"

enum likeness { LIKENESS_NONE, LIKENESS_ROUGH, LIKENESS_CLOSE, LIKENESSES };

enum likeness lcd_stand_in(enum rom rom, u32 ch, u8 *code);
u32 lcd_cell_char(u32 cell, enum rom rom);
void lcd_cell_draw(u32 cell, const struct look *look, u8 dots[GLYPH_ROWS]);
unsigned int lcd_cell_encode(u32 cell, enum charset charset, enum rom rom, u8 bytes[UTF8_MAX]);

#endif
