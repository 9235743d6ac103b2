// SPDX-License-Identifier: GPL-2.0
/* Prints the whole font as a PPM image, in Unicode order. */

#include "../../driver/text/alike.h"
#include "../../driver/text/font.h"
#include "ppm.h"

#define COLUMNS	40

static bool is_shown(u32 ch)
{
	/* Look-alikes are left out, except where they complete an alphabet. */
	return ch < 0x500 || lcd_look_alike(ch) == ch;
}

int main(void)
{
	static struct drawing drawing;
	unsigned int count = 0;
	u8 dots[GLYPH_ROWS];

	drawing_init(&drawing, COLUMNS, 0);
	for (u32 ch = ' '; ch < 0x20000; ch++) {
		if (!is_shown(ch) || !lcd_font_draw(ch, dots))
			continue;
		drawing_set_cell(&drawing, count % COLUMNS, count / COLUMNS, dots);
		drawing.height = count++ / COLUMNS * 9 + 10;
	}
	print_ppm(&drawing, 5);
	return 0;
}
