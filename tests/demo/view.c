// SPDX-License-Identifier: GPL-2.0
/*
 * view text|box|dots|half|ppm: shows the simulated glass. The model holds no ROM,
 * so ROM characters are named from the driver's chart and drawn in its font.
 */

#include <err.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../../driver/text/alike.h"
#include "../../driver/text/font.h"
#include "../../driver/text/rom.h"
#include "../../driver/text/utf8.h"
#include "../guest/sim.h"
#include "../../tools/common/drawing/drawing.h"

#define WHITE		0xffffff
#define USER_GLYPH	0x25af	/* a white rectangle */

struct cell {
	u32 ch;
	u8 dots[GLYPH_ROWS];
};

static struct cell cells[12][80];
static struct picture picture;
static unsigned int columns, rows;
static bool lacks_dots;	/* for a character of the ROM, such as a kana */

static bool is_drawn_as(u32 ch, const u8 *dots)
{
	u8 drawn[GLYPH_ROWS];

	return lcd_font_draw(ch, drawn) && !memcmp(drawn, dots, GLYPH_ROWS) &&
	       lcd_look_alike(ch) == ch;
}

static u32 recognise(const u8 *dots)
{
	/* Where the font has anything, with the likeliest first. */
	static const u32 ranges[][2] = {
		{ 0x20, 0x7e }, { 0x2580, 0x25cf }, { 0xa1, 0x17f }, { 0x386, 0x4ff },
		{ 0x2020, 0x20bf }, { 0x2190, 0x2265 }, { 0x2300, 0x257f }, { 0x2600, 0x2744 },
		{ 0x180, 0x259 }, { 0x1e00, 0x1fff }, { 0x1f321, 0x1f514 }, { 0x1faab, 0x1faab },
	};

	/* Backwards, so that a small letter wins over a capital that looks the same. */
	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++)
		for (u32 ch = ranges[i][1]; ch >= ranges[i][0]; ch--)
			if (is_drawn_as(ch, dots))
				return ch;
	return USER_GLYPH;
}

static u8 hex_byte(const char *text)
{
	return strtoul((char[]){ text[0], text[1], '\0' }, NULL, 16);
}

/* Returns what follows the cell, in the notation of glass_describe(). */
static const char *parse_cell(const char *text, enum lcd_rom rom, struct cell *cell)
{
	if (*text == '{') {
		for (size_t row = 0; row < GLYPH_ROWS; row++)
			cell->dots[row] = hex_byte(text + 1 + 2 * row);
		return text + 2 + 2L * GLYPH_ROWS;
	}
	cell->ch = lcd_rom_char(rom, *text == '<' ? hex_byte(text + 1) : *text);
	if (!lcd_font_draw(cell->ch, cell->dots)) {
		lcd_font_draw('?', cell->dots);
		lacks_dots = true;
	}
	return text + (*text == '<' ? 4 : 1);
}

/* The graphic panel's glass is its dots. A cell is read where the driver puts its text. */
static void read_dots(const char *text)
{
	static const u8 blank[GLYPH_ROWS];

	picture = (struct picture){ .width = 160, .height = 96, .grey = true };
	for (unsigned int y = 0; y < picture.height; y++, text++) {
		for (unsigned int x = 0; x < picture.width; x++) {
			unsigned int dot = (x - 2) % 6;

			picture.shades[y][x] = hex_byte((char[]){ '0', *text++ });
			if (x >= 2 && dot < GLYPH_COLUMNS && picture.shades[y][x] > SHADE_DARK / 2)
				cells[y / 8][(x - 2) / 6].dots[y % 8] |= 0x10 >> dot;
		}
	}
	for (unsigned int y = 0; y < rows; y++)
		for (unsigned int x = 0; x < columns; x++)
			if (!memcmp(cells[y][x].dots, blank, GLYPH_ROWS))
				cells[y][x].ch = ' ';
}

static void read_glass(enum lcd_rom rom)
{
	const char *text;

	columns = sim_number("columns");
	rows = sim_number("rows");
	text = sim_glass();
	if (rows > 4) {
		read_dots(text);
		return;
	}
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

static u32 light_colour(void)
{
	return picture.grey ? WHITE : strtoul(sim_state("colour"), NULL, 16);
}

static void print_box(void)
{
	char corner[32] = "┘";

	if (!sim_number("light"))
		snprintf(corner, sizeof(corner), "┘ backlight off");
	else if (light_colour() != WHITE)
		snprintf(corner, sizeof(corner), "┘ backlight #%06x", light_colour());

	print_edge("┌", "┐");
	for (unsigned int y = 0; y < rows; y++) {
		fputs("│", stdout);
		print_row(y, columns);
		puts("│");
	}
	print_edge("└", corner);
}

/* In the room that the dots would take. */
static void print_box_for_dots(void)
{
	print_box();
	for (unsigned int line = rows + 2; line < (rows * 9 + 2) / 2; line++)
		puts(" ");
}

static const struct picture *draw(void)
{
	char *end;
	unsigned long cursor_x = strtoul(sim_state("cursor"), &end, 10);

	if (picture.grey)
		return &picture;
	if (*end == ',')
		cells[strtoul(end + 1, NULL, 10)][cursor_x].dots[GLYPH_ROWS - 1] = 0x1f;

	picture_init(&picture, columns, rows);
	picture.lit = sim_number("light");
	picture.tint = light_colour() == WHITE ? 0 : light_colour();
	for (unsigned int y = 0; y < rows; y++)
		for (unsigned int x = 0; x < columns; x++)
			picture_set_cell(&picture, x, y, cells[y][x].dots);
	return &picture;
}

static const struct picture *halve(void)
{
	picture.width /= 2;
	picture.height /= 2;
	for (size_t y = 0; y < picture.height; y++) {
		const unsigned char *upper = picture.shades[2 * y];
		const unsigned char *lower = picture.shades[2 * y + 1];

		for (size_t x = 0; x < picture.width; x++)
			picture.shades[y][x] = (upper[2 * x] + upper[2 * x + 1] + lower[2 * x] +
						lower[2 * x + 1]) / 4;
	}
	return &picture;
}

int main(int argc, char **argv)
{
	const char *form = argc > 1 ? argv[1] : "";
	enum lcd_rom rom = ROMS - 1;

	while (rom != ROM_A00 && !(argc > 2 && !strcmp(argv[2], lcd_rom_names[rom])))
		rom--;
	read_glass(rom);
	if (!strcmp(form, "text"))
		print_text();
	else if (!strcmp(form, "box"))
		print_box();
	else if (!strcmp(form, "dots") && lacks_dots)
		print_box_for_dots();
	else if (!strcmp(form, "dots"))
		picture_print(draw());
	else if (!strcmp(form, "half") && picture.grey)
		picture_print(halve());
	else if (!strcmp(form, "ppm"))
		picture_print_ppm(draw(), 6);
	else
		errx(2, "usage: view text|box|dots|half|ppm [ROM]");
	return 0;
}
