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
#include "../../tools/common/drawing/view.h"
#include "../guest/sim.h"
#include "ppm.h"

static struct view *view;
static struct drawing drawing;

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
static const char *parse_cell(const char *text, enum lcd_rom rom, unsigned int index)
{
	struct view_cell *cell = &view->cells[index];

	if (*text == '{') {
		for (size_t row = 0; row < GLYPH_ROWS; row++)
			cell->dots[row] = hex_byte(text + 1 + 2 * row);
		cell->ch = recognise(cell->dots);
		return text + 2 + 2L * GLYPH_ROWS;
	}
	view_set_code(view, index, rom, *text == '<' ? hex_byte(text + 1) : *text);
	return text + (*text == '<' ? 4 : 1);
}

/* The graphic panel's glass is its dots. A cell is read where the driver puts its text. */
static void read_dots(const char *text)
{
	static const u8 blank[GLYPH_ROWS];

	drawing = (struct drawing){ 160, 96, .lit = true, .grey = true, .colour = WHITE };
	for (unsigned int y = 0; y < drawing.height; y++, text++) {
		for (unsigned int x = 0; x < drawing.width; x++) {
			unsigned int dot = (x - 2) % 6, index = y / 8 * view->columns + (x - 2) / 6;

			drawing.shades[y][x] = hex_byte((char[]){ '0', *text++ });
			if (x >= 2 && (x - 2) / 6 < view->columns && dot < GLYPH_COLUMNS &&
			    drawing.shades[y][x] > SHADE_DARK / 2)
				view->cells[index].dots[y % 8] |= 0x10 >> dot;
		}
	}
	for (unsigned int i = 0; i < view->columns * view->rows; i++)
		if (memcmp(view->cells[i].dots, blank, GLYPH_ROWS) != 0)
			view->cells[i].ch = recognise(view->cells[i].dots);
}

static void read_glass(enum lcd_rom rom)
{
	unsigned int columns = sim_number("columns"), rows = sim_number("rows");
	const char *text;

	view = view_new(columns, rows);
	view->lit = sim_number("light");
	if (rows > 4) {
		read_dots(sim_glass());
		return;
	}

	view->colour = strtoul(sim_state("colour"), NULL, 16);
	text = sim_glass();
	for (unsigned int y = 0; y < rows; y++, text++)
		for (unsigned int x = 0; x < columns && *text && *text != '|'; x++)
			text = parse_cell(text, rom, y * columns + x);
}

static void read_cursor(void)
{
	char *end;
	unsigned long x = strtoul(sim_state("cursor"), &end, 10);
	const char *modes;

	if (*end != ',')
		return;
	view->cursor = strtoul(end + 1, NULL, 10) * view->columns + x;
	modes = sim_state("modes");
	view->cursor_modes = (strchr(modes, 'C') ? MODE_CURSOR : 0) |
			     (strchr(modes, 'B') ? MODE_BLINK : 0);
}

static void print_text(void)
{
	for (unsigned int y = 0; y < view->rows; y++) {
		const struct view_cell *row = &view->cells[y * view->columns];
		unsigned int length = view->columns;
		u8 bytes[UTF8_MAX];

		while (length && row[length - 1].ch == ' ')
			length--;
		for (unsigned int x = 0; x < length; x++)
			fwrite(bytes, 1, lcd_utf8_encode(row[x].ch, bytes), stdout);
		putchar(y + 1 < view->rows ? '|' : '\n');
	}
}

static const struct drawing *draw(void)
{
	if (!drawing.grey) {
		read_cursor();
		view_draw(view, &drawing);
	}
	return &drawing;
}

/* In the room that the dots would take. */
static void print_box_for_dots(void)
{
	view_print_box(view, stdout);
	for (unsigned int line = view->rows + 2; line < (view->rows * 9 + 2) / 2; line++)
		puts(" ");
}

static const struct drawing *halve(void)
{
	drawing.width /= 2;
	drawing.height /= 2;
	for (size_t y = 0; y < drawing.height; y++) {
		const u8 *upper = drawing.shades[2 * y], *lower = drawing.shades[2 * y + 1];

		for (size_t x = 0; x < drawing.width; x++)
			drawing.shades[y][x] = (upper[2 * x] + upper[2 * x + 1] + lower[2 * x] +
						lower[2 * x + 1]) / 4;
	}
	return &drawing;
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
		view_print_box(view, stdout);
	else if (!strcmp(form, "dots") && view->lacks_dots)
		print_box_for_dots();
	else if (!strcmp(form, "dots"))
		drawing_print_blocks(draw(), stdout);
	else if (!strcmp(form, "half") && drawing.grey)
		drawing_print_blocks(halve(), stdout);
	else if (!strcmp(form, "ppm"))
		print_ppm(draw(), 6);
	else
		errx(2, "usage: view text|box|dots|half|ppm [ROM]");
	return 0;
}
