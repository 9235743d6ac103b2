// SPDX-License-Identifier: GPL-2.0
/* A frame: the cells of the screen that are in sight, as a panel is to show them. */

#include <linux/kernel.h>

#include "frame.h"
#include "marquee.h"

struct place {
	unsigned int x;
	unsigned int y;
};

/* Returns the place in the model that a display shift brings to @x, @y on the glass. */
static struct place unshift(const struct lcd_screen *screen, unsigned int x, unsigned int y)
{
	const struct lcd_layout *layout = &screen->layout;

	if (!screen->shift)
		return (struct place){ x, y };
	if (!layout->stride)
		return (struct place){ (x + screen->shift) % layout->ring, y };

	/* Rows 2 and 3 go round the same rings as rows 0 and 1, a stride further on. */
	if (y >= 2)
		x += layout->stride;
	x = (x + screen->shift) % layout->ring;
	if (x < layout->stride)
		return (struct place){ x, y % 2 };
	return (struct place){ x - layout->stride, y % 2 + 2 };
}

/* Fills @frame with what is in sight of @screen, after its display shift and its marquees. */
void lcd_frame_take(struct lcd_frame *frame, const struct lcd_screen *screen)
{
	unsigned int limit = lcd_screen_row_limit(screen);
	struct lcd_cursor cursor = screen->cursor;
	bool cursor_seen = false;
	unsigned int index = 0;

	/* After a full row the cursor is shown on its last cell. */
	if (cursor.x == limit)
		cursor.x--;

	frame->look = screen->look;
	frame->has_picture = screen->has_picture;
	frame->cursor = 0;
	for (unsigned int y = 0; y < screen->layout.rows; y++) {
		for (unsigned int x = 0; x < screen->layout.columns; x++, index++) {
			struct place from = unshift(screen, x, y);

			from.x = lcd_marquee_column(screen, from.x, from.y);
			if (from.x < limit)
				frame->cells[index] = lcd_screen_get(screen, from.x, from.y);
			else
				frame->cells[index] = CELL_BLANK;
			if (from.x == cursor.x && from.y == cursor.y && from.x != ROW_CELLS) {
				frame->cursor = index;
				cursor_seen = true;
			}
		}
	}
	if (!cursor_seen)
		frame->look.modes &= ~(MODE_CURSOR | MODE_BLINK);
}
