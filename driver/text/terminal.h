/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_TERMINAL_H
#define AUXLCD_TEXT_TERMINAL_H

#include "parser.h"
#include "screen.h"
#include "utf8.h"

/* A cell that shows a byte of an unfinished character for the time being. */
struct borrowed_cell {
	unsigned int x;
	unsigned int y;
	u32 was;
};

/* One writer's state. */
struct terminal {
	struct screen *screen;
	struct cursor cursor;
	struct cursor saved;
	struct parser parser;
	enum charset charset;
	u8 unfinished[UTF8_MAX];
	unsigned int unfinished_count;
	struct borrowed_cell borrowed[UTF8_MAX - 1];
	unsigned int borrowed_count;
};

void lcd_terminal_open(struct terminal *terminal, struct screen *screen);
void lcd_terminal_write(struct terminal *terminal, const u8 *bytes, size_t count);
bool lcd_terminal_close(struct terminal *terminal);

#endif
