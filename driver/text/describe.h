/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_DESCRIBE_H
#define AUXLCD_TEXT_DESCRIBE_H

#include "frame.h"

/* The longest is that of the glyphs, with two digits for each row and a blank after each glyph. */
#define DESCRIPTION_BYTES	(GLYPHS * (2 * GLYPH_ROWS + 1))

/* The attributes that tell what read() cannot. */
enum lcd_description { DESCRIBE_GLYPHS, DESCRIBE_CURSOR, DESCRIBE_MODES, DESCRIPTIONS };

extern const char *const lcd_description_names[DESCRIPTIONS];

void lcd_frame_describe(const struct lcd_frame *frame, const struct lcd_layout *layout, bool lit,
			enum lcd_description what, char text[DESCRIPTION_BYTES]);
size_t lcd_frame_encode(const struct lcd_frame *frame, const struct lcd_layout *layout,
			enum lcd_charset charset, u8 *bytes);
size_t lcd_frame_encoded_max(const struct lcd_layout *layout);

#endif
