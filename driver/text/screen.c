// SPDX-License-Identifier: GPL-2.0
/* The model of the screen, and the edits that text makes to it. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

/* Sets up a blank screen. @screen is zeroed, and has room for the rows of @layout. */
void lcd_screen_init(struct lcd_screen *screen, const struct lcd_layout *layout)
{
	screen->layout = *layout;
	lcd_screen_reset_modes(screen);
}

/* The same for a private screen, which starts with the settings and glyphs of the @shared one. */
void lcd_screen_init_private(struct lcd_screen *screen, const struct lcd_screen *shared)
{
	screen->look = shared->look;
	lcd_screen_init(screen, &shared->layout);
}

/*
 * Returns the mask of what writers have requested since the last call, and forgets it. A private
 * screen's "light on" lasts only while that is @visible, so it stays with the screen, and is
 * returned each time as REQUEST_LIGHT_HOLD.
 */
unsigned int lcd_screen_take_requests(struct lcd_screen *shared, struct lcd_screen *visible)
{
	unsigned int requests = shared->requests;

	shared->requests = 0;
	if (visible->requests & REQUEST_LIGHT_ON)
		requests |= REQUEST_LIGHT_HOLD;
	requests |= visible->requests & (REQUEST_START | REQUEST_LIGHT_FLASH);
	visible->requests &= REQUEST_LIGHT_ON;
	return requests;
}

/* Sets the modes that a display starts with: on, with no cursor, and in the small font. */
void lcd_screen_reset_modes(struct lcd_screen *screen)
{
	screen->look.modes = MODE_DISPLAY | (screen->layout.two_lines ? MODE_TWO_LINES : 0);
}

/* Returns how many cells a row can hold, which with a marquee is more than are in sight. */
unsigned int lcd_screen_row_limit(const struct lcd_screen *screen)
{
	if (screen->look.settings[SETTING_OVERFLOW] == OVERFLOW_MARQUEE)
		return ROW_CELLS;
	return screen->layout.columns;
}

/* Returns the cell at @x, @y, or a blank if that is off the screen. */
u32 lcd_screen_get(const struct lcd_screen *screen, unsigned int x, unsigned int y)
{
	if (y >= screen->layout.rows || x >= screen->rows[y].length)
		return CELL_BLANK;
	return screen->rows[y].cells[x];
}

static bool has_cell_at(const struct lcd_screen *screen, unsigned int x, unsigned int y)
{
	return x < lcd_screen_row_limit(screen) && y < screen->layout.rows;
}

static void store_cell(struct lcd_screen *screen, unsigned int x, unsigned int y, u32 cell)
{
	struct lcd_row *row = &screen->rows[y];

	screen->has_picture = false;
	row->margins = (struct lcd_margins){ };
	while (row->length <= x)
		row->cells[row->length++] = CELL_BLANK;
	row->cells[x] = cell;
}

/* Stores @cell at @x, @y, unless that is off the screen. */
void lcd_screen_set(struct lcd_screen *screen, unsigned int x, unsigned int y, u32 cell)
{
	if (has_cell_at(screen, x, y))
		store_cell(screen, x, y, cell);
}

/* Sets the cells of row @y from @from up to, but without, @to. The screen must hold them all. */
void lcd_screen_fill(struct lcd_screen *screen, unsigned int y, unsigned int from, unsigned int to,
		     u32 cell)
{
	lcd_screen_set(screen, to - 1, y, cell);
	memset32(&screen->rows[y].cells[from], cell, to - from);
}

/* Blanks the cells of row @y from @from up to, but without, @to. */
void lcd_screen_erase(struct lcd_screen *screen, unsigned int y, unsigned int from, unsigned int to)
{
	struct lcd_row *row;

	if (y >= screen->layout.rows)
		return;

	screen->has_picture = false;
	row = &screen->rows[y];
	if (from < row->length)
		row->margins = (struct lcd_margins){ };
	if (to >= row->length)
		row->length = min(row->length, from);
	else if (from < to)
		memset32(&row->cells[from], CELL_BLANK, to - from);
}

/*
 * Inserts @cells blanks at @x in row @y, or deletes so many cells there if @cells is negative. The
 * rest of the row moves, and what passes its end is lost.
 */
void lcd_screen_push(struct lcd_screen *screen, unsigned int x, unsigned int y, int cells)
{
	unsigned int limit = lcd_screen_row_limit(screen);
	unsigned int from = min(x + max(-cells, 0), limit);
	unsigned int to = min(x + max(cells, 0), limit);
	struct lcd_row *row;
	unsigned int length, tail, moved;

	if (!has_cell_at(screen, x, y))
		return;

	row = &screen->rows[y];
	row->margins = (struct lcd_margins){ };
	length = min(row->length, limit);
	tail = max(length, from) - from;
	moved = min(tail, limit - to);
	memmove(&row->cells[to], &row->cells[from], moved * sizeof(*row->cells));
	if (moved)
		row->length = to + moved;
	lcd_screen_erase(screen, y, x, moved ? to : ROW_CELLS);
}

/* Copies a row. Most rows use few of their cells, and only those are copied. */
static void copy_row(struct lcd_row *to, const struct lcd_row *from)
{
	memcpy(to, from, offsetof(struct lcd_row, cells) + from->length * sizeof(*from->cells));
}

/* Moves the rows from @top to @bottom up by @rows, or down if that is negative. */
void lcd_screen_scroll(struct lcd_screen *screen, unsigned int top, unsigned int bottom, int rows)
{
	int step = rows > 0 ? 1 : -1;
	int y = (int)(rows > 0 ? top : bottom);

	screen->has_picture = false;
	for (; y >= (int)top && y <= (int)bottom; y += step) {
		int source = y + rows;

		if (source >= (int)top && source <= (int)bottom)
			copy_row(&screen->rows[y], &screen->rows[source]);
		else
			screen->rows[y].length = 0;
	}
}

/* Blanks the screen, undoes its display shift, and puts @cursor at the top left. */
void lcd_screen_clear(struct lcd_screen *screen, struct lcd_cursor *cursor)
{
	for (unsigned int y = 0; y < screen->layout.rows; y++)
		screen->rows[y].length = 0;
	screen->shift = 0;
	screen->has_picture = false;
	lcd_cursor_move(cursor, 0, 0);
}

static void next_row(const struct lcd_screen *screen, struct lcd_cursor *cursor)
{
	unsigned int last = screen->layout.rows - 1;

	if (cursor->y == last && screen->look.settings[SETTING_SCROLL])
		*cursor = (struct lcd_cursor){ .y = last, .below = true };
	else
		lcd_cursor_move(cursor, 0, cursor->y < last ? cursor->y + 1 : 0);
}

/* Scrolls if @cursor is below the last row. That waits for text, so a last newline costs no row. */
static void scroll_if_due(struct lcd_screen *screen, struct lcd_cursor *cursor)
{
	if (!cursor->below)
		return;

	cursor->below = false;
	if (screen->look.settings[SETTING_SCROLL])
		lcd_screen_scroll(screen, 0, screen->layout.rows - 1, 1);
	else
		cursor->y = 0;
}

/* Moves @cursor to the next row if text has just filled its row, and is set to wrap. */
void lcd_screen_wrap(const struct lcd_screen *screen, struct lcd_cursor *cursor)
{
	if (screen->look.settings[SETTING_OVERFLOW] == OVERFLOW_WRAP &&
	    cursor->after_text && cursor->x == screen->layout.columns)
		next_row(screen, cursor);
}

/* Writes @cell at @cursor and moves that on, after any wrap or scroll that is due. */
void lcd_screen_put(struct lcd_screen *screen, struct lcd_cursor *cursor, u32 cell)
{
	lcd_screen_wrap(screen, cursor);
	scroll_if_due(screen, cursor);

	cursor->kept = 0;
	cursor->after_text = has_cell_at(screen, cursor->x, cursor->y);
	if (cursor->after_text)
		store_cell(screen, cursor->x++, cursor->y, cell);
}

/* Blanks the rest of the row, and moves @cursor to the start of the next. */
void lcd_screen_newline(struct lcd_screen *screen, struct lcd_cursor *cursor)
{
	scroll_if_due(screen, cursor);
	lcd_screen_erase(screen, cursor->y, max(cursor->x, cursor->kept), ROW_CELLS);
	next_row(screen, cursor);
}
