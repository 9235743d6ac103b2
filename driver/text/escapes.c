// SPDX-License-Identifier: GPL-2.0
/* What each escape sequence does. */

#include <linux/kernel.h>

#include "editor.h"
#include "escapes.h"
#include "marquee.h"

#define DOT_MASK	(BIT(GLYPH_COLUMNS) - 1)
#define TAB_CELLS	8

/* Modes of ESC [ h and ESC [ l. All but the first follow a ?, and the last is our own. */
#define INSERT		4
#define AUTO_WRAP	7
#define SHOW_CURSOR	25
#define PRIVATE_SCREEN	1602

enum erase { ERASE_TO_END, ERASE_FROM_START, ERASE_ALL };

const struct lcd_mode_letter lcd_mode_letters[MODE_LETTERS] = {
	{ 'D', 'd', MODE_DISPLAY },
	{ 'C', 'c', MODE_CURSOR },
	{ 'B', 'b', MODE_BLINK },
	{ 'F', 'f', MODE_TALL_FONT },
	{ 'N', 'n', MODE_TWO_LINES },
};

static void erase_in_row(struct lcd_terminal *terminal, int extent)
{
	const struct lcd_cursor *cursor = &terminal->cursor;
	unsigned int from = extent == ERASE_TO_END ? cursor->x : 0;
	unsigned int to = extent == ERASE_FROM_START ? cursor->x + 1 : ROW_CELLS;

	if (cursor->below || extent > ERASE_ALL)
		return;
	lcd_screen_erase(terminal->screen, cursor->y, from, to);
}

static void erase_in_screen(struct lcd_terminal *terminal, int extent)
{
	struct lcd_screen *screen = terminal->screen;
	struct lcd_cursor *cursor = &terminal->cursor;

	if (extent == ERASE_ALL)
		lcd_screen_clear(screen, cursor);
	if (extent >= ERASE_ALL)
		return;

	erase_in_row(terminal, extent);
	for (unsigned int y = 0; y < screen->layout.rows; y++)
		if (extent == ERASE_TO_END ? y > cursor->y : y < cursor->y)
			lcd_screen_erase(screen, y, 0, ROW_CELLS);
}

/* Moves the cursor to column @x of its row, which may be the one that is yet to scroll in. */
static void move_along(struct lcd_cursor *cursor, unsigned int x)
{
	*cursor = (struct lcd_cursor){ .x = x, .y = cursor->y, .below = cursor->below };
}

static void reset(struct lcd_terminal *terminal)
{
	lcd_screen_clear(terminal->screen, &terminal->cursor);
	lcd_screen_reset_modes(terminal->screen);
	lcd_editor_reset(terminal);
}

/* Carries out ESC [ L @letter, one of the sequences of the kernel's charlcd driver. */
static void act_on_charlcd(struct lcd_terminal *terminal, u8 letter)
{
	struct lcd_screen *screen = terminal->screen;
	struct lcd_cursor *cursor = &terminal->cursor;

	for (size_t i = 0; i < MODE_LETTERS; i++) {
		if (letter == (u8)lcd_mode_letters[i].on)
			screen->look.modes |= lcd_mode_letters[i].mode;
		if (letter == (u8)lcd_mode_letters[i].off)
			screen->look.modes &= ~lcd_mode_letters[i].mode;
	}

	switch (letter) {
	case '+':
		screen->requests = (screen->requests & ~REQUEST_LIGHT_OFF) | REQUEST_LIGHT_ON;
		break;
	case '-':
		screen->requests = (screen->requests & ~REQUEST_LIGHT_ON) | REQUEST_LIGHT_OFF;
		break;
	case '*':
		screen->requests |= REQUEST_LIGHT_FLASH;
		break;
	case 'l':
		if (cursor->x)
			move_along(cursor, cursor->x - 1);
		break;
	case 'r':
		if (cursor->x < lcd_screen_row_limit(screen))
			move_along(cursor, cursor->x + 1);
		break;
	case 'L':
		screen->shift = (screen->shift + 1) % screen->layout.ring;
		break;
	case 'R':
		screen->shift = (screen->shift + screen->layout.ring - 1) % screen->layout.ring;
		break;
	case 'k':
		erase_in_row(terminal, ERASE_TO_END);
		break;
	case 'I':
		reset(terminal);
		screen->look.modes |= MODE_CURSOR | MODE_BLINK;
		screen->requests |= REQUEST_START;
		break;
	}
}

/* Carries out charlcd's move to @x and @y. Either may be missing, or off the screen. */
static void go_to(struct lcd_terminal *terminal, int x, int y)
{
	unsigned int period = terminal->screen->layout.row_period;
	struct lcd_cursor *cursor = &terminal->cursor;

	move_along(cursor, x == ARG_MISSING ? cursor->x : (unsigned int)x);
	if (y == ARG_MISSING)
		return;

	if (period)
		y %= (int)period;
	lcd_cursor_move(cursor, cursor->x, y);
}

static void define_glyph(struct lcd_screen *screen, int number, const int *rows)
{
	if (number < 0 || number >= (int)GLYPHS)
		return;
	for (unsigned int i = 0; i < GLYPH_ROWS && rows[i] != ARG_MISSING; i++)
		screen->look.glyphs[number][i] = rows[i] & DOT_MASK;
}

static void move_in_row(struct lcd_terminal *terminal, int x)
{
	move_along(&terminal->cursor, min(max(x, 0), (int)terminal->screen->layout.columns - 1));
}

static void move_on_screen(struct lcd_terminal *terminal, int x, int y)
{
	int last = (int)terminal->screen->layout.rows - 1;

	lcd_cursor_move(&terminal->cursor, 0, min(max(y, 0), last));
	move_in_row(terminal, x);
}

/*
 * Moves the cursor to column @x and down by @rows, or up if that is negative. A move that starts
 * inside the scrolling region stays in it.
 */
static void move_down(struct lcd_terminal *terminal, int x, int rows)
{
	int from = (int)terminal->cursor.y + terminal->cursor.below;
	int to = from + rows;

	if (from >= (int)terminal->top)
		to = max(to, (int)terminal->top);
	if (from <= (int)terminal->bottom)
		to = min(to, (int)terminal->bottom);
	move_on_screen(terminal, x, to);
}

static void set_edit_mode(struct lcd_terminal *terminal, enum lcd_edit_mode mode, bool on)
{
	if (on)
		terminal->edit_modes |= mode;
	else
		terminal->edit_modes &= ~mode;
}

/*
 * Switches to the writer's private screen, or back to the shared one. The writer goes on where the
 * last write to that screen ended.
 */
static void switch_screen(struct lcd_terminal *terminal, bool private)
{
	terminal->screen->cursor = terminal->cursor;
	terminal->screen = terminal->choose_screen(terminal, private);
	terminal->cursor = terminal->screen->cursor;
}

static void set_mode(struct lcd_terminal *terminal, int mode, bool on)
{
	struct lcd_look *look = &terminal->screen->look;
	bool extended = terminal->parser.prefix == '?';

	if (!terminal->parser.prefix && mode == INSERT)
		set_edit_mode(terminal, EDIT_INSERT, on);
	if (extended && mode == AUTO_WRAP)
		set_edit_mode(terminal, EDIT_NO_WRAP, !on);
	if (extended && mode == SHOW_CURSOR && on)
		look->modes |= MODE_CURSOR;
	if (extended && mode == SHOW_CURSOR && !on)
		look->modes &= ~(MODE_CURSOR | MODE_BLINK);
	if (extended && mode == PRIVATE_SCREEN && terminal->choose_screen)
		switch_screen(terminal, on);
}

/* Carries out the sequence that starts with ESC [ and ends with @final. */
static void act_on_csi(struct lcd_terminal *terminal, u8 final)
{
	const int *args = terminal->parser.args;
	int x = (int)terminal->cursor.x;
	int count = max(args[0], 1);

	switch (final) {
	case 'H':
	case 'f':
		move_on_screen(terminal, args[1] - 1, count - 1);
		break;
	case 'A':
		move_down(terminal, x, -count);
		break;
	case 'B':
		move_down(terminal, x, count);
		break;
	case 'E':
		move_down(terminal, 0, count);
		break;
	case 'F':
		move_down(terminal, 0, -count);
		break;
	case 'C':
		move_in_row(terminal, x + count);
		break;
	case 'D':
		move_in_row(terminal, x - count);
		break;
	case 'G':
	case '`':
		move_in_row(terminal, count - 1);
		break;
	case 'Z':	/* back by tab stops */
		move_in_row(terminal, (DIV_ROUND_UP(x, TAB_CELLS) - count) * TAB_CELLS);
		break;
	case 'd':
		move_on_screen(terminal, x, count - 1);
		break;
	case 'J':
		erase_in_screen(terminal, max(args[0], 0));
		break;
	case 'K':
		erase_in_row(terminal, max(args[0], 0));
		break;
	case 's':
		terminal->saved = terminal->cursor;
		break;
	case 'u':
		terminal->cursor = terminal->saved;
		break;
	default:
		lcd_editor_act(terminal, final);
	}
}

/* Carries out ESC @final. */
static void act_on_escape(struct lcd_terminal *terminal, u8 final)
{
	switch (final) {
	case '7':
		terminal->saved = terminal->cursor;
		break;
	case '8':
		terminal->cursor = terminal->saved;
		break;
	case 'c':
		reset(terminal);
		break;
	case 'E':
		terminal->cursor.x = 0;
		lcd_editor_line_feed(terminal);
		break;
	case 'D':
		lcd_editor_line_feed(terminal);
		break;
	case 'M':
		lcd_editor_reverse_feed(terminal);
		break;
	}
}

/* Carries out ESC @prefix @final, which chooses how the bytes that follow are read. */
static void choose_characters(struct lcd_terminal *terminal, u8 prefix, u8 final)
{
	if (prefix == '(' && final == '0')
		set_edit_mode(terminal, EDIT_LINE_DRAWING, true);
	else if (prefix == '(' && final == 'B')
		set_edit_mode(terminal, EDIT_LINE_DRAWING, false);
	else if (prefix == '%' && final == 'G')
		terminal->charset = CHARSET_UTF8;
	else if (prefix == '%' && final == '@')
		terminal->charset = CHARSET_RAW;
}

/*
 * Carries out the sequence that the writer's parser has just ended with the byte @final, and has
 * reported as @token. One that is not known does nothing.
 */
void lcd_escape_act(struct lcd_terminal *terminal, enum lcd_token token, u8 final)
{
	const struct lcd_parser *parser = &terminal->parser;

	switch (token) {
	case TOKEN_ESCAPE:
		if (parser->prefix)
			choose_characters(terminal, parser->prefix, final);
		else
			act_on_escape(terminal, final);
		break;
	case TOKEN_CSI:
		if (final == 'h' || final == 'l') {
			for (unsigned int i = 0; i < PARSER_ARGS; i++)
				set_mode(terminal, parser->args[i], final == 'h');
		}
		if (!parser->prefix)
			act_on_csi(terminal, final);
		else if (parser->prefix == '=' && final == 's' && !terminal->cursor.below)
			lcd_marquee_set_margins(terminal->screen, terminal->cursor.y,
						max(parser->args[0], 0), max(parser->args[1], 0));
		break;
	case TOKEN_CHARLCD:
		act_on_charlcd(terminal, final);
		break;
	case TOKEN_GOTO:
		go_to(terminal, parser->args[0], parser->args[1]);
		break;
	case TOKEN_GLYPH:
		define_glyph(terminal->screen, parser->args[0], &parser->args[1]);
		break;
	case TOKEN_NONE:
	case TOKEN_BYTE:
		break;
	}
}
