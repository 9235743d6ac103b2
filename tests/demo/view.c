// SPDX-License-Identifier: GPL-2.0
/*
 * view text|box|dots|ppm: shows the simulated glass. The model holds no ROM,
 * so ROM characters are named from the driver's chart and drawn in its font.
 */

#include <err.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../../driver/text/font.h"
#include "../../driver/text/rom.h"
#include "../../driver/text/unicode.h"
#include "../../driver/text/utf8.h"
#include "../guest/sim.h"
#include "picture.h"

#define LAST_DRAWN	0x27ff
#define USER_GLYPH	0x25af	/* a white rectangle */

struct cell {
	u32 ch;
	u8 dots[GLYPH_ROWS];
};

static struct cell cells[4][80];
static unsigned int columns, rows;

/* Backwards, so that a small letter wins over a capital that looks the same. */
static u32 recognise(const u8 *dots)
{
	u8 drawn[GLYPH_ROWS];

	for (u32 ch = LAST_DRAWN; ch >= ' '; ch = ch == 0x2000 ? 0x4ff : ch - 1)
		if (lcd_look_alike(ch) == ch && lcd_font_draw(ch, drawn) &&
		    !memcmp(drawn, dots, GLYPH_ROWS))
			return ch;
	return USER_GLYPH;
}

static u8 hex_byte(const char *text)
{
	return strtoul((char[]){ text[0], text[1], '\0' }, NULL, 16);
}

/* Returns what follows the cell, in the notation of glass_describe(). */
static const char *parse_cell(const char *text, enum rom rom, struct cell *cell)
{
	if (*text == '{') {
		for (size_t row = 0; row < GLYPH_ROWS; row++)
			cell->dots[row] = hex_byte(text + 1 + 2 * row);
		return text + 2 + 2L * GLYPH_ROWS;
	}
	cell->ch = lcd_rom_char(rom, *text == '<' ? hex_byte(text + 1) : *text);
	if (!lcd_font_draw(cell->ch, cell->dots))
		lcd_font_draw('?', cell->dots);
	return text + (*text == '<' ? 4 : 1);
}

static void read_glass(enum rom rom)
{
	const char *text;

	columns = sim_number("columns");
	rows = sim_number("rows");
	text = sim_glass();
	for (unsigned int y = 0; y < rows; y++, text++)
		for (unsigned int x = 0; x < columns; x++)
			if (*text && *text != '|')
				text = parse_cell(text, rom, &cells[y][x]);
			else
				cells[y][x].ch = ' ';
}

static void print_row(unsigned int y, unsigned int length)
{
	for (unsigned int x = 0; x < length; x++) {
		u32 ch = cells[y][x].ch ?: recognise(cells[y][x].dots);
		u8 bytes[UTF8_MAX];

		fwrite(bytes, 1, lcd_utf8_encode(ch, bytes), stdout);
	}
}

static void print_text(void)
{
	for (unsigned int y = 0; y < rows; y++) {
		unsigned int length = columns;

		while (length && cells[y][length - 1].ch == ' ')
			length--;
		print_row(y, length);
		putchar(y + 1 < rows ? '|' : '\n');
	}
}

static void print_edge(const char *left, const char *right)
{
	fputs(left, stdout);
	for (unsigned int x = 0; x < columns; x++)
		fputs("─", stdout);
	puts(right);
}

static void print_box(void)
{
	print_edge("┌", "┐");
	for (unsigned int y = 0; y < rows; y++) {
		fputs("│", stdout);
		print_row(y, columns);
		puts("│");
	}
	print_edge("└", sim_number("light") ? "┘" : "┘ backlight off");
}

static const struct picture *draw(void)
{
	static struct picture picture;
	char *end;
	unsigned long cursor_x = strtoul(sim_state("cursor"), &end, 10);

	if (*end == ',')
		cells[strtoul(end + 1, NULL, 10)][cursor_x].dots[GLYPH_ROWS - 1] = 0x1f;

	picture_init(&picture, columns, rows);
	picture.lit = sim_number("light");
	for (unsigned int y = 0; y < rows; y++)
		for (unsigned int x = 0; x < columns; x++)
			picture_set_cell(&picture, x, y, cells[y][x].dots);
	return &picture;
}

int main(int argc, char **argv)
{
	const char *form = argc > 1 ? argv[1] : "";

	read_glass(argc > 2 && !strcmp(argv[2], "a02") ? ROM_A02 : ROM_A00);
	if (!strcmp(form, "text"))
		print_text();
	else if (!strcmp(form, "box"))
		print_box();
	else if (!strcmp(form, "dots"))
		picture_print(draw());
	else if (!strcmp(form, "ppm"))
		picture_print_ppm(draw(), 6);
	else
		errx(2, "usage: view text|box|dots|ppm [a02]");
	return 0;
}
