// SPDX-License-Identifier: GPL-2.0
/* What a person looking at a character module sees. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "clones.h"
#include "glass.h"

struct glass_cell glass_cell(const struct glass *glass, unsigned int x, unsigned int y)
{
	bool two_chips = glass->columns * glass->rows > 80;
	const struct hd44780_model *chip = &glass->chips[two_chips ? y / 2 : 0];
	struct glass_cell cell = { .code = ' ' };
	unsigned int line = y % 2;
	unsigned int address, first_row;

	if (glass->split) {
		line = x / (glass->columns / 2);
		x %= glass->columns / 2;
	} else if (!two_chips) {
		x += y / 2 * glass->columns;
	}
	if (glass->faded || !chip->display || clone_is_dark(chip) || (line && !chip->two_lines))
		return cell;

	address = line * 0x40 + (x + chip->shift) % (chip->two_lines ? 40 : 80);
	cell.code = chip->text[address];
	cell.cursor = (chip->cursor || chip->blink) && !chip->in_dots && chip->address == address;
	cell.drawn = cell.code < (glass->six_slots ? 6 : 16);
	first_row = (cell.code & (chip->tall && !chip->two_lines ? 6 : 7)) * 8;
	for (unsigned int row = 0; cell.drawn && row < 8; row++)
		cell.dots[row] = chip->dots[first_row + row] & 0x1f;
	return cell;
}

static char *describe_cell(const struct glass_cell *cell, char *text)
{
	if (cell->drawn) {
		*text++ = '{';
		for (unsigned int row = 0; row < 8; row++)
			text += snprintf(text, 3, "%02x", cell->dots[row]);
		*text++ = '}';
	} else if (cell->code < ' ' || cell->code > '}' || strchr("<{|\\", cell->code)) {
		text += snprintf(text, 5, "<%02x>", cell->code);
	} else {
		*text++ = (char)cell->code;
	}
	return text;
}

/* Rows without their last blanks, joined by |. <df> is a ROM code, and {...} a glyph's dots. */
void glass_describe(const struct glass *glass, char text[GLASS_TEXT_MAX])
{
	for (unsigned int y = 0; y < glass->rows; y++) {
		char *end = text;

		for (unsigned int x = 0; x < glass->columns; x++) {
			struct glass_cell cell = glass_cell(glass, x, y);

			text = describe_cell(&cell, text);
			if (cell.code != ' ')
				end = text;
		}
		*end = y + 1 < glass->rows ? '|' : '\0';
		text = end + 1;
	}
}
