// SPDX-License-Identifier: GPL-2.0
/* A frame as text, for those who read the device and its attributes. */

#include <linux/kernel.h>

#include "charset.h"
#include "describe.h"
#include "escapes.h"

const char *const lcd_description_names[DESCRIPTIONS] = {
	[DESCRIBE_GLYPHS] = "glyphs", [DESCRIBE_CURSOR] = "cursor", [DESCRIBE_MODES] = "modes",
};

static void describe_glyphs(const struct lcd_look *look, char *text)
{
	for (unsigned int glyph = 0; glyph < GLYPHS; glyph++) {
		if (glyph)
			*text++ = ' ';
		for (unsigned int y = 0; y < GLYPH_ROWS; y++)
			text += sprintf(text, "%02x", look->glyphs[glyph][y]);
	}
}

static void describe_modes(const struct lcd_look *look, bool lit, char *text)
{
	for (unsigned int i = 0; i < MODE_LETTERS; i++) {
		const struct lcd_mode_letter *letter = &lcd_mode_letters[i];

		*text++ = look->modes & letter->mode ? letter->on : letter->off;
	}
	*text++ = lit ? '+' : '-';
	*text = '\0';
}

/* Fills @text with the value of one of those attributes. @lit says whether the backlight is. */
void lcd_frame_describe(const struct lcd_frame *frame, const struct lcd_layout *layout, bool lit,
			enum lcd_description what, char text[DESCRIPTION_BYTES])
{
	if (what == DESCRIBE_GLYPHS)
		describe_glyphs(&frame->look, text);
	else if (what == DESCRIBE_MODES)
		describe_modes(&frame->look, lit, text);
	else if (frame->look.modes & (MODE_CURSOR | MODE_BLINK))
		sprintf(text, "%u %u", frame->cursor % layout->columns,
			frame->cursor / layout->columns);
	else
		sprintf(text, "none");
}

/* Returns the most bytes that lcd_frame_encode() gives. */
size_t lcd_frame_encoded_max(const struct lcd_layout *layout)
{
	return (layout->columns * (size_t)UTF8_MAX + 1) * layout->rows;
}

/* Fills @bytes with the cells of @frame in @charset, as a line for each row. Returns how many. */
size_t lcd_frame_encode(const struct lcd_frame *frame, const struct lcd_layout *layout,
			enum lcd_charset charset, u8 *bytes)
{
	enum lcd_rom rom = frame->look.settings[SETTING_ROM];
	size_t count = 0;

	for (unsigned int i = 0; i < layout->columns * layout->rows; i++) {
		count += lcd_cell_encode(frame->cells[i], charset, rom, &bytes[count]);
		if ((i + 1) % layout->columns == 0)
			bytes[count++] = '\n';
	}
	return count;
}
