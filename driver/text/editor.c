// SPDX-License-Identifier: GPL-2.0
/* The editing that full-screen programs ask of a terminal: insert, delete, repeat and scroll. */

#include <linux/kernel.h>

#include "editor.h"

/* What ESC ( 0 makes of the characters from ` to ~, as on a VT100. */
static const u16 line_drawing[] = {
	/* ◆       ▒       ␣       ␣       ␣       ␣       °       ± */
	0x25c6, 0x2592, 0x0020, 0x0020, 0x0020, 0x0020, 0x00b0, 0x00b1,
	/* ␣       ␣       ┘       ┐       ┌       └       ┼       ▔ */
	0x0020, 0x0020, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c, 0x2594,
	/* ▔       ─       ▁       ▁       ├       ┤       ┴       ┬ */
	0x2594, 0x2500, 0x2581, 0x2581, 0x251c, 0x2524, 0x2534, 0x252c,
	/* │       ≤       ≥       π       ≠       £       · */
	0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

/* Switches a writer's editing modes off, and makes the whole screen its scrolling region. */
void lcd_editor_reset(struct lcd_terminal *terminal)
{
	terminal->edit_modes = 0;
	terminal->top = 0;
	terminal->bottom = terminal->screen->layout.rows - 1;
}

/* Moves the cursor down a row, or scrolls the region up if the cursor is on its last row. */
void lcd_editor_line_feed(struct lcd_terminal *terminal)
{
	struct lcd_cursor *cursor = &terminal->cursor;

	if (cursor->y == terminal->bottom)
		lcd_screen_scroll(terminal->screen, terminal->top, terminal->bottom, 1);
	else if (cursor->y < terminal->screen->layout.rows - 1)
		cursor->y++;
	lcd_cursor_move(cursor, cursor->x, cursor->y);
}

/* Moves the cursor up a row, or scrolls the region down if the cursor is on its first row. */
void lcd_editor_reverse_feed(struct lcd_terminal *terminal)
{
	struct lcd_cursor *cursor = &terminal->cursor;

	if (cursor->y == terminal->top)
		lcd_screen_scroll(terminal->screen, terminal->top, terminal->bottom, -1);
	else if (cursor->y)
		cursor->y--;
	lcd_cursor_move(cursor, cursor->x, cursor->y);
}

/* Returns @cell, or its line-drawing character if the writer has chosen that set. */
static u32 in_current_set(const struct lcd_terminal *terminal, u32 cell)
{
	if (terminal->edit_modes & EDIT_LINE_DRAWING && cell >= '`' && cell <= '~')
		return line_drawing[cell - '`'];
	return cell;
}

/* Writes @cell at the cursor as lcd_screen_put() does, but under this writer's modes. */
void lcd_editor_put(struct lcd_terminal *terminal, u32 cell)
{
	struct lcd_screen *screen = terminal->screen;
	struct lcd_cursor *cursor = &terminal->cursor;
	unsigned int modes = terminal->edit_modes;

	if (modes & EDIT_FULL_SCREEN && cursor->x >= screen->layout.columns) {
		if (modes & EDIT_NO_WRAP)
			return;
		cursor->x = 0;
		lcd_editor_line_feed(terminal);
	}
	/* Only text that follows text wraps. */
	if (modes & EDIT_NO_WRAP)
		cursor->after_text = false;
	if (modes & EDIT_INSERT && !cursor->below)
		lcd_screen_push(screen, cursor->x, cursor->y, 1);
	lcd_screen_put(screen, cursor, in_current_set(terminal, cell));
}

/*
 * Writes the last cell @count times more. A repeat ends with the row, so a few bytes never ask for
 * more than one row's work.
 */
static void repeat_last(struct lcd_terminal *terminal, unsigned int count)
{
	struct lcd_screen *screen = terminal->screen;
	struct lcd_cursor *cursor = &terminal->cursor;
	unsigned int end = lcd_screen_row_limit(screen);
	u32 cell;

	if (terminal->edit_modes & EDIT_FULL_SCREEN)
		end = screen->layout.columns;
	if (!cursor->after_text || cursor->x >= end)
		return;

	count = min(count, end - cursor->x);
	cell = in_current_set(terminal, lcd_screen_get(screen, cursor->x - 1, cursor->y));
	if (terminal->edit_modes & EDIT_INSERT)
		lcd_screen_push(screen, cursor->x, cursor->y, (int)count);
	lcd_screen_fill(screen, cursor->y, cursor->x, cursor->x + count, cell);
	cursor->x += count;
}

/*
 * Makes the rows @first to @last, counted from 1, the scrolling region. That also marks the writer
 * as a full-screen program: curses does this first of all, and no program that was written for
 * charlcd does.
 */
static void set_region(struct lcd_terminal *terminal, int first, int last)
{
	int rows = (int)terminal->screen->layout.rows;

	if (last > 0)
		terminal->edit_modes |= EDIT_FULL_SCREEN;
	last = last > 0 ? min(last, rows) : rows;
	if (first >= last || !(terminal->edit_modes & EDIT_FULL_SCREEN))
		return;

	terminal->top = first - 1;
	terminal->bottom = last - 1;
	lcd_cursor_move(&terminal->cursor, 0, 0);
}

/* Carries out the editing sequence that starts with ESC [ and ends with @final, if it is one. */
void lcd_editor_act(struct lcd_terminal *terminal, u8 final)
{
	struct lcd_screen *screen = terminal->screen;
	unsigned int x = terminal->cursor.x;
	/* The row that has yet to scroll in is blank, and is not on the screen. */
	unsigned int y = terminal->cursor.y + terminal->cursor.below;
	bool in_region = y >= terminal->top && y <= terminal->bottom;
	int count = max(terminal->parser.args[0], 1);

	switch (final) {
	case 'X':
		lcd_screen_erase(screen, y, x, x + count);
		break;
	case '@':	/* insert blanks */
		lcd_screen_push(screen, x, y, count);
		break;
	case 'P':	/* delete cells */
		lcd_screen_push(screen, x, y, -count);
		break;
	case 'L':	/* insert rows */
		if (in_region)
			lcd_screen_scroll(screen, y, terminal->bottom, -count);
		break;
	case 'M':	/* delete rows */
		if (in_region)
			lcd_screen_scroll(screen, y, terminal->bottom, count);
		break;
	case 'S':	/* scroll up */
		lcd_screen_scroll(screen, terminal->top, terminal->bottom, count);
		break;
	case 'T':	/* scroll down */
		lcd_screen_scroll(screen, terminal->top, terminal->bottom, -count);
		break;
	case 'b':
		repeat_last(terminal, count);
		break;
	case 'r':
		set_region(terminal, count, terminal->parser.args[1]);
		break;
	}
}
