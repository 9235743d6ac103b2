// SPDX-License-Identifier: GPL-2.0
/* A display as a person sees it, in dots or in characters. */

#include <linux/kernel.h>
#include <string.h>

#include "../../../driver/hd44780/glyphs.h"
#include "../../../driver/text/charset.h"
#include "../../../driver/text/font.h"
#include "../base/strutils.h"
#include "view.h"

#define FULL_ROW		(BIT(GLYPH_COLUMNS) - 1)
#define MODULE_ROWS_MAX		4
#define BORDERS			2

/* Returns a lit view of blank cells, which is the caller's to free(). */
struct view *view_new(unsigned int columns, unsigned int rows)
{
	struct view *view = allocate(sizeof(*view) + sizeof(*view->cells) * columns * rows);

	*view = (struct view){ columns, rows, .lit = true, .colour = WHITE };
	for (unsigned int i = 0; i < columns * rows; i++)
		view->cells[i].ch = ' ';
	return view;
}

/* Puts a character of the ROM into a cell. Our own font stands in for the ROM's dots. */
void view_set_code(struct view *view, unsigned int index, enum lcd_rom rom, u8 code)
{
	struct view_cell *cell = &view->cells[index];

	cell->ch = lcd_rom_char(rom, code);
	if (lcd_font_draw(cell->ch, cell->dots))
		return;
	lcd_font_draw('?', cell->dots);
	view->lacks_dots = true;
}

/* Fills @view with the characters of @frame as they were written, whether or not they show. */
void view_take_text(struct view *view, const struct lcd_frame *frame)
{
	for (unsigned int i = 0; i < view->columns * view->rows; i++) {
		u32 ch = lcd_cell_char(frame->cells[i], frame->look.settings[SETTING_ROM]);

		view->cells[i].ch = ch < ' ' ? USER_GLYPH : ch;
		lcd_cell_draw(frame->cells[i], &frame->look, view->cells[i].dots);
	}
	view->lacks_dots = false;
}

/* A character module has eight slots for all that its ROM lacks, and stand-ins for the rest. */
static void share_out_slots(struct view *view, const struct lcd_frame *frame)
{
	bool tall = (frame->look.modes & (MODE_TALL_FONT | MODE_TWO_LINES)) == MODE_TALL_FONT;
	unsigned int count = view->columns * view->rows;
	struct hd44780_slots slots = {};
	u8 codes[HD44780_FRAME_CELLS];

	hd44780_choose_codes(&slots, frame, tall, GLYPHS, codes, count);
	for (unsigned int i = 0; i < count; i++) {
		if (codes[i] >= GLYPHS)
			view_set_code(view, i, frame->look.settings[SETTING_ROM], codes[i]);
		else
			memcpy(view->cells[i].dots, slots.dots[tall ? codes[i] & ~1 : codes[i]],
			       GLYPH_ROWS);
	}
}

/* Fills @view with what the glass shows of @frame. It leaves the light alone. */
void view_take_glass(struct view *view, const struct lcd_frame *frame)
{
	unsigned int count = view->columns * view->rows, modes = frame->look.modes;
	bool is_module = view->rows <= MODULE_ROWS_MAX && count <= HD44780_FRAME_CELLS;

	view_take_text(view, frame);
	if (is_module)
		share_out_slots(view, frame);
	view->cursor = frame->cursor;
	view->cursor_modes = modes & (MODE_CURSOR | MODE_BLINK);

	for (unsigned int i = 0; i < count; i++) {
		bool is_on_second_line = is_module && i / view->columns % 2;

		if (modes & MODE_DISPLAY && (modes & MODE_TWO_LINES || !is_on_second_line))
			continue;
		view->cells[i] = (struct view_cell){ ' ' };
		if (i == view->cursor)
			view->cursor_modes = 0;
	}
}

/* Fills @drawing with the dots of @view. A cell that blinks is drawn inverted. */
void view_draw(const struct view *view, struct drawing *drawing)
{
	drawing_init(drawing, view->columns, view->rows);
	drawing->lit = view->lit;
	drawing->colour = view->colour;

	for (unsigned int i = 0; i < view->columns * view->rows; i++) {
		unsigned int modes = i == view->cursor ? view->cursor_modes : 0;
		struct view_cell cell = view->cells[i];

		for (unsigned int y = 0; modes & MODE_BLINK && y < GLYPH_ROWS; y++)
			cell.dots[y] ^= FULL_ROW;
		if (modes & MODE_CURSOR)
			cell.dots[GLYPH_ROWS - 1] = FULL_ROW;
		drawing_set_cell(drawing, i % view->columns, i / view->columns, cell.dots);
	}
}

static void print_light(const struct view *view, const char *before, FILE *out)
{
	if (!view->lit)
		fprintf(out, "%sbacklight off", before);
	else if (view->colour != WHITE)
		fprintf(out, "%sbacklight #%06x", before, view->colour);
}

static void print_edge(const struct view *view, const char *left, const char *right, FILE *out)
{
	fputs(left, out);
	for (unsigned int x = 0; x < view->columns; x++)
		fputs("─", out);
	fputs(right, out);
}

static void print_character(const struct view *view, unsigned int index, FILE *out)
{
	unsigned int modes = index == view->cursor ? view->cursor_modes : 0;
	u8 bytes[UTF8_MAX];

	if (modes & MODE_CURSOR)
		fputs("\033[4m", out);
	if (modes & MODE_BLINK)
		fputs("\033[7m", out);
	fwrite(bytes, 1, lcd_utf8_encode(view->cells[index].ch, bytes), out);
	if (modes)
		fputs("\033[0m", out);
}

/* Prints the characters in a box. Only a cursor takes an escape sequence. */
void view_print_box(const struct view *view, FILE *out)
{
	print_edge(view, "┌", "┐\n", out);
	for (unsigned int y = 0; y < view->rows; y++) {
		fputs("│", out);
		for (unsigned int x = 0; x < view->columns; x++)
			print_character(view, y * view->columns + x, out);
		fputs("│\n", out);
	}
	print_edge(view, "└", "┘", out);
	print_light(view, " ", out);
	fputc('\n', out);
}

/* Returns the lines that view_print() takes. Below the dots, one is for a word on the light. */
unsigned int view_height(const struct view *view, enum view_style style)
{
	if (style == STYLE_CHARACTERS)
		return view->rows + BORDERS;
	return DIV_ROUND_UP(DOTS_DOWN(view->rows), style == STYLE_BLOCKS ? 2 : 4) + 1;
}

/* Returns the largest style that fits into so many columns and lines of a terminal. */
enum view_style view_fitting_style(const struct view *view, unsigned int width, unsigned int height)
{
	unsigned int across = DOTS_ACROSS(view->columns);

	if (across >= DRAWING_WIDTH || DOTS_DOWN(view->rows) > DRAWING_HEIGHT - 4)
		return STYLE_CHARACTERS;
	if (across <= width && view_height(view, STYLE_BLOCKS) <= height)
		return STYLE_BLOCKS;
	if (DIV_ROUND_UP(across, 2) <= width && view_height(view, STYLE_BRAILLE) <= height)
		return STYLE_BRAILLE;
	return STYLE_CHARACTERS;
}

/* Prints @view for a terminal. If it lacks dots, its characters take the same room. */
void view_print(const struct view *view, enum view_style style, FILE *out)
{
	static struct drawing drawing;

	if (style == STYLE_CHARACTERS || view->lacks_dots) {
		view_print_box(view, out);
		for (unsigned int y = view->rows + BORDERS; y < view_height(view, style); y++)
			fputc('\n', out);
		return;
	}

	view_draw(view, &drawing);
	if (style == STYLE_BLOCKS)
		drawing_print_blocks(&drawing, out);
	else
		drawing_print_braille(&drawing, out);
	print_light(view, "", out);
	fputc('\n', out);
}
