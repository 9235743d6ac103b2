// SPDX-License-Identifier: GPL-2.0
/* What the controllers show on the glass, and the bytes that make /dev/lcd show the same. */

#include <linux/kernel.h>
#include <string.h>

#include "../../../driver/hd44780/controller.h"
#include "../../../driver/text/utf8.h"
#include "picture.h"

#define ESCAPE		0x1b
#define DOT_MASK	(BIT(GLYPH_COLUMNS) - 1)

static void take_cell(struct picture *picture, unsigned int index,
		      const struct controller *controller, int address)
{
	u8 code = controller->text[address];

	if (code < 2 * GLYPHS) {
		code %= GLYPHS;
		memcpy(picture->glyphs[code], controller_glyph(controller, code), GLYPH_ROWS);
		picture->used_glyphs |= BIT(code);
	}
	picture->codes[index] = code;

	if (controller->in_dots || controller->address != address ||
	    !(controller->control & (HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK)))
		return;
	picture->cursor = (int)index;
	picture->underlines = controller->control & HD44780_CONTROL_CURSOR;
	picture->blinks = controller->control & HD44780_CONTROL_BLINK;
}

/* Fills @picture from the @controllers of a module with @geometry. */
void picture_take(struct picture *picture, const struct hd44780_geometry *geometry,
		  const struct controller *controllers)
{
	*picture = (struct picture){ geometry->columns, geometry->rows, .cursor = NO_CURSOR };
	memset(picture->codes, ' ', sizeof(picture->codes));

	for (unsigned int i = 0; i < geometry->columns * geometry->rows; i++) {
		struct hd44780_place place = hd44780_place(geometry, i);
		const struct controller *controller = &controllers[place.chip];
		int address = controller_shown_address(controller, place.line, place.offset);

		if (address >= 0)
			take_cell(picture, i, controller, address);
	}
}

/* Returns the mask of the rows that are not all blank. */
unsigned int picture_rows_with_text(const struct picture *picture)
{
	unsigned int rows = 0;

	for (unsigned int i = 0; i < picture->columns * picture->rows; i++)
		if (picture->codes[i] != ' ')
			rows |= BIT(i / picture->columns);
	return rows;
}

/* The one code that cannot be written as itself goes as the character that it shows, if any. */
static void print_code(u8 code, enum lcd_rom rom, FILE *stream)
{
	u32 ch = lcd_rom_char(rom, code);
	u8 bytes[UTF8_MAX];

	if (code != ESCAPE)
		fputc(code, stream);
	else if (lcd_rom_code(rom, ch) == ESCAPE)
		fprintf(stream, "\033%%G%.*s\033%%@", (int)lcd_utf8_encode(ch, bytes), bytes);
	else
		fputc(' ', stream);
}

static void print_move(const struct picture *picture, unsigned int index, FILE *stream)
{
	fprintf(stream, "\033[Lx%uy%u;", index % picture->columns, index / picture->columns);
}

/*
 * Prints what replaces the whole screen by @picture. A display that is off or shifted is drawn as
 * it looks, so that the next writer does not inherit that state.
 */
void picture_print(const struct picture *picture, enum lcd_rom rom, FILE *stream)
{
	fputs("\033%@\f\033[LD", stream);
	for (unsigned int glyph = 0; glyph < GLYPHS; glyph++) {
		if (!(picture->used_glyphs & BIT(glyph)))
			continue;
		fprintf(stream, "\033[LG%u", glyph);
		for (unsigned int y = 0; y < GLYPH_ROWS; y++)
			fprintf(stream, "%02lx", picture->glyphs[glyph][y] & DOT_MASK);
		fputc(';', stream);
	}

	for (unsigned int i = 0; i < picture->columns * picture->rows; i++) {
		if (i % picture->columns == 0)
			print_move(picture, i, stream);
		print_code(picture->codes[i], rom, stream);
	}

	print_move(picture, picture->cursor == NO_CURSOR ? 0 : picture->cursor, stream);
	fputs(picture->underlines ? "\033[LC" : "\033[Lc", stream);
	fputs(picture->blinks ? "\033[LB" : "\033[Lb", stream);
}
