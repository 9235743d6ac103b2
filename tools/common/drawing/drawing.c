// SPDX-License-Identifier: GPL-2.0
/* Dots on a glass, for a terminal. */

#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../../../driver/text/utf8.h"
#include "drawing.h"

#define YELLOW_GREEN	0xa0cd3cU
#define BRAILLE_BLANK	0x2800

/* The first parameter of ESC [ m, for the two colours of a character. */
enum layer { FOREGROUND = 38, BACKGROUND = 48 };

/* Starts a lit drawing of so many blank character cells, which must fit. */
void drawing_init(struct drawing *drawing, unsigned int columns, unsigned int rows)
{
	drawing->width = DOTS_ACROSS(columns);
	drawing->height = DOTS_DOWN(rows);
	drawing->lit = true;
	drawing->grey = false;
	drawing->colour = WHITE;
	memset(drawing->shades, SHADE_GAP, sizeof(drawing->shades));
}

/* Draws @dots in the character cell at @x, @y. */
void drawing_set_cell(struct drawing *drawing, unsigned int x, unsigned int y,
		      const u8 dots[GLYPH_ROWS])
{
	for (unsigned int row = 0; row < GLYPH_ROWS; row++)
		for (unsigned int dot = 0; dot < GLYPH_COLUMNS; dot++)
			drawing->shades[DOTS_DOWN(y) + row][DOTS_ACROSS(x) + dot] =
				dots[row] & BIT(GLYPH_COLUMNS - 1 - dot) ? SHADE_DARK : 0;
}

/* Returns how a dot of that shade looks, as 0xRRGGBB. */
u32 drawing_colour(const struct drawing *drawing, unsigned int shade)
{
	unsigned int percent = shade == SHADE_GAP ? 100 : 92 - 80 * shade / SHADE_DARK;
	u32 glass = drawing->grey ? WHITE : YELLOW_GREEN;
	u32 colour = 0;

	if (!drawing->lit)
		percent = percent * 55 / 100;
	else if (drawing->colour != WHITE)
		glass = drawing->colour;

	for (int shift = 16; shift >= 0; shift -= 8)
		colour |= (glass >> shift & 0xff) * percent / 100 << shift;
	return colour;
}

/* The six levels of a terminal's 256 colours are 0, and 95 to 255 in steps of 40. */
static unsigned int nearest_level(unsigned int value)
{
	if (value < 48)
		return 0;
	return value < 115 ? 1 : (value - 35) / 40;
}

/* Some terminals make nonsense of any colour that is not one of their 256. */
static void print_colour(enum layer layer, u32 colour, FILE *out)
{
	unsigned int red = colour >> 16, green = colour >> 8 & 0xff, blue = colour & 0xff;
	const char *kind = getenv("COLORTERM") ?: "";

	if (!strcmp(kind, "truecolor") || !strcmp(kind, "24bit"))
		fprintf(out, "\033[%d;2;%u;%u;%um", layer, red, green, blue);
	else if (red == green && green == blue)
		fprintf(out, "\033[%d;5;%um", layer, 232 + red * 23 / 255);
	else
		fprintf(out, "\033[%d;5;%um", layer, 16 + 36 * nearest_level(red) +
			6 * nearest_level(green) + nearest_level(blue));
}

/* A gap gets the colour of a clear dot, since a terminal with few colours would overdo it. */
static unsigned int shade_at(const struct drawing *drawing, unsigned int x, unsigned int y)
{
	return drawing->shades[y][x] == SHADE_GAP ? 0 : drawing->shades[y][x];
}

static const char *block_for(unsigned int upper, unsigned int lower)
{
	if (upper == lower)
		return upper ? "█" : " ";
	return upper > lower ? "▀" : "▄";
}

/* Prints two dots to a character, one above the other. It can be read without its colours too. */
void drawing_print_blocks(const struct drawing *drawing, FILE *out)
{
	for (unsigned int y = 0; y < drawing->height; y += 2) {
		unsigned int ink = SHADE_GAP, paper = SHADE_GAP;

		for (unsigned int x = 0; x < drawing->width; x++) {
			unsigned int upper = shade_at(drawing, x, y);
			unsigned int lower = shade_at(drawing, x, y + 1);
			unsigned int darker = max(upper, lower), lighter = min(upper, lower);

			if (darker && darker != ink) {
				ink = darker;
				print_colour(FOREGROUND, drawing_colour(drawing, ink), out);
			}
			if ((!darker || lighter != darker) && lighter != paper) {
				paper = lighter;
				print_colour(BACKGROUND, drawing_colour(drawing, paper), out);
			}
			fputs(block_for(upper, lower), out);
		}
		fputs("\033[0m\n", out);
	}
}

static u32 braille_at(const struct drawing *drawing, unsigned int x, unsigned int y)
{
	/* The bit of each dot, as Unicode numbers them. */
	static const u8 bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	u32 ch = BRAILLE_BLANK;

	for (unsigned int down = 0; down < 4; down++)
		for (unsigned int across = 0; across < 2; across++)
			if (drawing->shades[y + down][x + across] == SHADE_DARK)
				ch |= BIT(bits[down][across]);
	return ch == BRAILLE_BLANK ? ' ' : ch;
}

/* Prints eight dots to a character, two across and four down. */
void drawing_print_braille(const struct drawing *drawing, FILE *out)
{
	for (unsigned int y = 0; y < drawing->height; y += 4) {
		print_colour(FOREGROUND, drawing_colour(drawing, SHADE_DARK), out);
		print_colour(BACKGROUND, drawing_colour(drawing, SHADE_GAP), out);
		for (unsigned int x = 0; x < drawing->width; x += 2) {
			u8 bytes[UTF8_MAX];

			fwrite(bytes, 1, lcd_utf8_encode(braille_at(drawing, x, y), bytes), out);
		}
		fputs("\033[0m\n", out);
	}
}
