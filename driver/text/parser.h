/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_PARSER_H
#define AUXLCD_TEXT_PARSER_H

#include <linux/types.h>

#define PARSER_ARGS	9U
#define ARG_MISSING	(-1)

/* What a byte turned out to be, and which members of the parser tell more. */
enum lcd_token {
	TOKEN_NONE,	/* inside a sequence, or the end of one that is ignored */
	TOKEN_BYTE,	/* outside any sequence: text or a control */
	TOKEN_ESCAPE,	/* the last byte of ESC, prefix, byte */
	TOKEN_CSI,	/* the last byte of ESC [, prefix, args, byte */
	TOKEN_CHARLCD,	/* the last byte of ESC [ L, byte */
	TOKEN_GOTO,	/* args are x and y */
	TOKEN_GLYPH,	/* args are the glyph's number, then its dot rows */
};

/* How far an escape sequence has been read. It starts as all zero, and has no state between two. */
struct lcd_parser {
	enum lcd_token (*state)(struct lcd_parser *parser, u8 byte);
	unsigned int length;
	unsigned int at;	/* the argument, or a glyph's digit, being read */
	int args[PARSER_ARGS];
	u8 prefix;
	bool malformed;
};

enum lcd_token lcd_parser_feed(struct lcd_parser *parser, u8 byte);

#endif
