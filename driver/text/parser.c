// SPDX-License-Identifier: GPL-2.0
/* The grammar of escape sequences: ECMA-48, and charlcd's after ESC [ L. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "parser.h"

#define BEL		0x07
#define CAN		0x18
#define SUB		0x1a
#define ESC		0x1b

#define SEQUENCE_MAX	512
#define NUMBER_MAX	0xffff
#define PALETTE_LENGTH	10	/* ESC ] P n rr gg bb */

static enum lcd_token enter(struct lcd_parser *parser,
			    enum lcd_token (*state)(struct lcd_parser *, u8))
{
	parser->state = state;
	return TOKEN_NONE;
}

/* Ends the sequence. Returns @token, or TOKEN_NONE for a malformed sequence, which is dropped. */
static enum lcd_token finish(struct lcd_parser *parser, enum lcd_token token)
{
	parser->state = NULL;
	if (parser->malformed && token != TOKEN_BYTE)
		return TOKEN_NONE;
	return token;
}

static bool is_one_of(u8 byte, const char *set)
{
	return byte && strchr(set, byte);
}

static bool is_intermediate(u8 byte)
{
	return byte >= 0x20 && byte <= 0x2f;
}

static bool is_graphic(u8 byte)
{
	return byte >= 0x20 && byte <= 0x7e;
}

/* Appends @digit to @number, which may still be ARG_MISSING, and stops at NUMBER_MAX. */
static void add_digit(int *number, int base, u8 digit)
{
	int value = isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;

	*number = min(max(*number, 0) * base + value, NUMBER_MAX);
}

/* Reads a byte after ESC [ L G, which defines a glyph in hexadecimal. */
static enum lcd_token in_glyph(struct lcd_parser *parser, u8 byte)
{
	/* One digit for the number, then two for each row. */
	unsigned int arg = (parser->at + 1) / 2;

	if (byte == ';') {
		/* charlcd drops half a byte. */
		if (parser->at % 2 == 0 && arg < PARSER_ARGS)
			parser->args[arg] = ARG_MISSING;
		return finish(parser, TOKEN_GLYPH);
	}
	if (!isxdigit(byte))
		return finish(parser, TOKEN_BYTE);

	if (arg < PARSER_ARGS)
		add_digit(&parser->args[arg], 16, byte);
	parser->at++;
	return TOKEN_NONE;
}

/* Reads a byte of ESC [ L x 1 y 2 ;. The prefix is the letter that still lacks its first digit. */
static enum lcd_token in_goto(struct lcd_parser *parser, u8 byte)
{
	if (isdigit(byte)) {
		add_digit(&parser->args[parser->at], 10, byte);
		parser->prefix = 0;
		return TOKEN_NONE;
	}
	if (!is_one_of(byte, "xy;"))
		return finish(parser, TOKEN_BYTE);

	if (parser->prefix)
		parser->malformed = true;
	if (byte == ';')
		return finish(parser, TOKEN_GOTO);

	parser->prefix = byte;
	parser->at = byte == 'x' ? 0 : 1;
	parser->args[parser->at] = 0;
	return TOKEN_NONE;
}

/* Reads the byte after ESC [ L. */
static enum lcd_token in_charlcd(struct lcd_parser *parser, u8 byte)
{
	if (byte == 'G')
		return enter(parser, in_glyph);
	if (byte == 'x' || byte == 'y') {
		enter(parser, in_goto);
		return in_goto(parser, byte);
	}
	return finish(parser, is_one_of(byte, "DdCcBb+-*lrLRkfFnNI") ? TOKEN_CHARLCD : TOKEN_BYTE);
}

/* Reads a byte after ESC [. */
static enum lcd_token in_csi(struct lcd_parser *parser, u8 byte)
{
	bool first = parser->length == 3;

	if (!is_graphic(byte))
		return finish(parser, TOKEN_BYTE);
	if (first && byte == 'L')
		return enter(parser, in_charlcd);
	if (byte >= '@')
		return finish(parser, TOKEN_CSI);

	if (isdigit(byte)) {
		if (parser->at < PARSER_ARGS)
			add_digit(&parser->args[parser->at], 10, byte);
	} else if (byte == ';') {
		parser->at++;
	} else if (first && byte >= '<') {
		parser->prefix = byte;
	} else {
		/* Valid, but nothing that is acted on has such a byte. */
		parser->malformed = true;
	}
	return TOKEN_NONE;
}

/*
 * Skips a byte of a string, such as a window's title. A string's usual end, ESC \, is a sequence of
 * its own.
 */
static enum lcd_token in_string(struct lcd_parser *parser, u8 byte)
{
	if (byte == '\n')
		return finish(parser, TOKEN_BYTE);
	if (byte == BEL || byte == CAN || byte == SUB)
		return finish(parser, TOKEN_NONE);
	return TOKEN_NONE;
}

/* Skips a byte after ESC ] P, with which the Linux console sets a colour. */
static enum lcd_token in_palette(struct lcd_parser *parser, u8 byte)
{
	if (!isxdigit(byte)) {
		enter(parser, in_string);
		return in_string(parser, byte);
	}
	return parser->length == PALETTE_LENGTH ? finish(parser, TOKEN_NONE) : TOKEN_NONE;
}

/*
 * Reads the byte after ESC ]. The Linux console's two palette commands look like strings, but have
 * no end mark.
 */
static enum lcd_token in_command(struct lcd_parser *parser, u8 byte)
{
	if (byte == 'R')
		return finish(parser, TOKEN_NONE);
	if (byte == 'P')
		return enter(parser, in_palette);
	enter(parser, in_string);
	return in_string(parser, byte);
}

/* Reads a byte after ESC. */
static enum lcd_token in_escape(struct lcd_parser *parser, u8 byte)
{
	if (!is_graphic(byte))
		return finish(parser, TOKEN_BYTE);
	if (is_intermediate(byte)) {
		/* Nothing that is acted on has two of these. */
		parser->malformed = parser->prefix != 0;
		parser->prefix = byte;
		return TOKEN_NONE;
	}
	if (parser->prefix)
		return finish(parser, TOKEN_ESCAPE);

	if (byte == '[')
		return enter(parser, in_csi);
	if (byte == ']')
		return enter(parser, in_command);
	/* ESC k is the window title of screen and tmux. */
	if (is_one_of(byte, "PX^_k"))
		return enter(parser, in_string);
	return finish(parser, TOKEN_ESCAPE);
}

/* Reads a writer's next byte. Returns what it is: text, or the middle or end of a sequence. */
enum lcd_token lcd_parser_feed(struct lcd_parser *parser, u8 byte)
{
	if (byte == ESC) {
		*parser = (struct lcd_parser){ .state = in_escape, .length = 1 };
		for (unsigned int i = 0; i < PARSER_ARGS; i++)
			parser->args[i] = ARG_MISSING;
		return TOKEN_NONE;
	}
	if (!parser->state)
		return TOKEN_BYTE;
	if (++parser->length > SEQUENCE_MAX)
		return finish(parser, TOKEN_BYTE);
	return parser->state(parser, byte);
}
