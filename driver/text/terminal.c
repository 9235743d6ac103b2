// SPDX-License-Identifier: GPL-2.0
/* Turns a writer's bytes into edits of the screen. */

#include <linux/kernel.h>

#include "charset.h"
#include "editor.h"
#include "escapes.h"
#include "marquee.h"
#include "terminal.h"

/* Sets a new writer up at @cursor. Of @screen it reads only the layout, which never changes. */
void lcd_terminal_init(struct lcd_terminal *terminal, struct lcd_screen *screen,
		       const struct lcd_cursor *cursor, enum lcd_charset charset)
{
	*terminal = (struct lcd_terminal){
		.screen = screen,
		.cursor = *cursor,
		.charset = charset,
	};
	lcd_editor_reset(terminal);
}

/* Sets a new writer up where the last write to @screen ended. */
void lcd_terminal_open(struct lcd_terminal *terminal, struct lcd_screen *screen)
{
	enum lcd_charset charset = screen->look.settings[SETTING_CHARSET];

	lcd_terminal_init(terminal, screen, &screen->cursor, charset);
}

static void backspace(struct lcd_terminal *terminal)
{
	struct lcd_cursor *cursor = &terminal->cursor;

	if (cursor->below)
		return;
	lcd_cursor_move(cursor, cursor->x ? cursor->x - 1 : 0, cursor->y);
	if (!(terminal->edit_modes & EDIT_FULL_SCREEN))
		lcd_screen_set(terminal->screen, cursor->x, cursor->y, CELL_BLANK);
}

static void newline(struct lcd_terminal *terminal)
{
	if (terminal->edit_modes & EDIT_FULL_SCREEN) {
		terminal->cursor.x = 0;
		lcd_editor_line_feed(terminal);
	} else {
		lcd_screen_newline(terminal->screen, &terminal->cursor);
	}
}

static void carriage_return(struct lcd_terminal *terminal)
{
	struct lcd_cursor *cursor = &terminal->cursor;

	if (terminal->charset != CHARSET_RAW)
		cursor->kept = max(cursor->kept, cursor->x);
	cursor->x = 0;
	cursor->after_text = false;
}

static void take_char(struct lcd_terminal *terminal, u32 ch)
{
	struct lcd_screen *screen = terminal->screen;
	struct lcd_cursor *cursor = &terminal->cursor;
	struct lcd_cells *cells = &terminal->cells;
	u32 left = cursor->after_text ? lcd_screen_get(screen, cursor->x - 1, cursor->y) : 0;
	unsigned int count;

	cells->left = left;
	count = lcd_cells_take(cells, ch);
	if (cells->left != left)
		lcd_screen_set(screen, cursor->x - 1, cursor->y, cells->left);
	for (unsigned int i = 0; i < count; i++)
		lcd_editor_put(terminal, cells->added[i]);
}

/* Writes the bytes of a character that will never be finished as controller codes. */
static void take_unfinished_as_codes(struct lcd_terminal *terminal)
{
	for (unsigned int i = 0; i < terminal->unfinished_count; i++)
		lcd_editor_put(terminal, lcd_code_cell(terminal->unfinished[i]));
	terminal->unfinished_count = 0;
}

/*
 * Adds @byte to the unfinished character, and writes that once it is whole. Returns false if the
 * byte does not belong to it.
 */
static bool continue_char(struct lcd_terminal *terminal, u8 byte)
{
	int length;
	u32 ch;

	terminal->unfinished[terminal->unfinished_count] = byte;
	length = lcd_utf8_decode(terminal->unfinished, terminal->unfinished_count + 1, &ch);
	if (length == UTF8_INVALID) {
		take_unfinished_as_codes(terminal);
		return false;
	}

	if (length == UTF8_UNFINISHED) {
		terminal->unfinished_count++;
	} else {
		terminal->unfinished_count = 0;
		take_char(terminal, ch);
	}
	return true;
}

static void take_text(struct lcd_terminal *terminal, u8 byte)
{
	if (terminal->charset == CHARSET_RAW || byte < GLYPHS) {
		lcd_editor_put(terminal, lcd_code_cell(byte));
		return;
	}

	if (terminal->charset == CHARSET_LATIN1)
		take_char(terminal, lcd_latin1_char(byte));
	else if (!continue_char(terminal, byte))
		lcd_editor_put(terminal, lcd_code_cell(byte));
}

static void take_byte(struct lcd_terminal *terminal, u8 byte)
{
	switch (byte) {
	case '\n':
		newline(terminal);
		break;
	case '\r':
		carriage_return(terminal);
		break;
	case '\f':
		lcd_screen_clear(terminal->screen, &terminal->cursor);
		break;
	case '\b':
		backspace(terminal);
		break;
	case '\t':
		lcd_editor_put(terminal, CELL_BLANK);
		break;
	default:
		take_text(terminal, byte);
	}
}

/* Returns whether @byte needs neither the parser nor a table, as most bytes do not. */
static bool is_plain_ascii(const struct lcd_terminal *terminal, u8 byte)
{
	return byte >= ' ' && byte <= '~' && !terminal->parser.state && !terminal->edit_modes &&
	       terminal->charset != CHARSET_RAW;
}

/* Shows the unfinished bytes in a way that can be undone, which rules out scrolling. */
static void borrow_cells(struct lcd_terminal *terminal, struct lcd_cursor *cursor)
{
	struct lcd_screen *screen = terminal->screen;

	for (unsigned int i = 0; i < terminal->unfinished_count; i++) {
		lcd_screen_wrap(screen, cursor);
		/* Neither a scroll nor the end of a marquee's margins could be undone. */
		if (cursor->below || lcd_marquee_has_margins(screen, cursor->y))
			return;

		terminal->borrowed[terminal->borrowed_count++] = (struct lcd_borrowed_cell){
			cursor->x, cursor->y, lcd_screen_get(screen, cursor->x, cursor->y)
		};
		lcd_screen_put(screen, cursor, lcd_code_cell(terminal->unfinished[i]));
	}
}

/* Undoes borrow_cells(). A cell that another writer has changed since stays as it is. */
static void return_cells(struct lcd_terminal *terminal)
{
	while (terminal->borrowed_count) {
		unsigned int i = --terminal->borrowed_count;
		const struct lcd_borrowed_cell *cell = &terminal->borrowed[i];

		if (lcd_screen_get(terminal->screen, cell->x, cell->y) ==
		    lcd_code_cell(terminal->unfinished[i]))
			lcd_screen_set(terminal->screen, cell->x, cell->y, cell->was);
	}
}

/*
 * Applies a writer's bytes to its screen. A character or a sequence may be split over two calls.
 * Until the rest comes, the bytes of an unfinished character are shown as controller codes.
 */
void lcd_terminal_write(struct lcd_terminal *terminal, const u8 *bytes, size_t count)
{
	return_cells(terminal);
	for (size_t i = 0; i < count; i++) {
		enum lcd_token token;

		if (terminal->unfinished_count && continue_char(terminal, bytes[i]))
			continue;
		if (is_plain_ascii(terminal, bytes[i])) {
			lcd_screen_put(terminal->screen, &terminal->cursor, bytes[i]);
			continue;
		}

		token = lcd_parser_feed(&terminal->parser, bytes[i]);
		if (token == TOKEN_BYTE)
			take_byte(terminal, bytes[i]);
		else
			lcd_escape_act(terminal, token, bytes[i]);
	}
	terminal->screen->cursor = terminal->cursor;
	borrow_cells(terminal, &terminal->screen->cursor);
}

/* Returns whether bytes of an unfinished character are not shown, because they need a scroll. */
bool lcd_terminal_has_pending(const struct lcd_terminal *terminal)
{
	return terminal->borrowed_count != terminal->unfinished_count;
}

/* Ends the writing. Any pending bytes are controller codes after all, and are shown as such. */
void lcd_terminal_close(struct lcd_terminal *terminal)
{
	if (!lcd_terminal_has_pending(terminal))
		return;

	return_cells(terminal);
	take_unfinished_as_codes(terminal);
	terminal->screen->cursor = terminal->cursor;
}
