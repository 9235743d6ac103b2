/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_TERMINAL_H
#define AUXLCD_TEXT_TERMINAL_H

#include "cells.h"
#include "parser.h"
#include "screen.h"
#include "utf8.h"

/* A cell that shows a byte of an unfinished character for the time being. */
struct lcd_borrowed_cell {
	unsigned int x;
	unsigned int y;
	u32 was;
};

enum lcd_edit_mode {
	EDIT_FULL_SCREEN	= 1 << 0,	/* \b, \n and a full row act as in a terminal */
	EDIT_NO_WRAP		= 1 << 1,
	EDIT_INSERT		= 1 << 2,
	EDIT_LINE_DRAWING	= 1 << 3,
};

/* One writer's state. */
struct lcd_terminal {
	struct lcd_screen *screen;
	struct lcd_cursor cursor;
	struct lcd_cursor saved;
	struct lcd_parser parser;
	enum lcd_charset charset;
	struct lcd_cells cells;
	unsigned int edit_modes;
	unsigned int top;	/* the rows that scroll */
	unsigned int bottom;
	u8 unfinished[UTF8_MAX];
	unsigned int unfinished_count;
	struct lcd_borrowed_cell borrowed[UTF8_MAX - 1];
	unsigned int borrowed_count;
	/*
	 * Optional, and set after opening. Makes or frees the writer's private screen, and returns
	 * the screen to write to from now on.
	 */
	struct lcd_screen *(*choose_screen)(struct lcd_terminal *terminal, bool private);
};

void lcd_terminal_init(struct lcd_terminal *terminal, struct lcd_screen *screen,
		       const struct lcd_cursor *cursor, enum lcd_charset charset);
void lcd_terminal_open(struct lcd_terminal *terminal, struct lcd_screen *screen);
void lcd_terminal_write(struct lcd_terminal *terminal, const u8 *bytes, size_t count);
bool lcd_terminal_has_pending(const struct lcd_terminal *terminal);
void lcd_terminal_close(struct lcd_terminal *terminal);

#endif
