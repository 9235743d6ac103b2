/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_SCREEN_H
#define AUXLCD_TEXT_SCREEN_H

#include "settings.h"

/*
 * A cell holds a Unicode character or, with CELL_CODE, a controller code.
 * The codes below GLYPHS are the user's glyphs.
 */
#define CELL_CODE	0x1000000U
#define CELL_BLANK	((u32)' ')

#define ROW_CELLS	256U
#define GLYPHS		8U
#define GLYPH_ROWS	8U
#define GLYPH_COLUMNS	5U

/**
 * struct lcd_layout - the shape of a display
 * @columns: visible cells in a row
 * @rows: visible rows
 * @ring: cells that a display shift goes round
 * @stride: if not 0, rows 2 and 3 lie this far along the rings of rows 0 and 1
 * @row_period: if not 0, charlcd's row numbers repeat after so many
 * @two_lines: the line mode at start
 */
struct lcd_layout {
	unsigned int columns;
	unsigned int rows;
	unsigned int ring;
	unsigned int stride;
	unsigned int row_period;
	bool two_lines;
};

/**
 * struct lcd_cursor - where a writer's next character goes
 * @x: column, possibly off the screen
 * @y: row, possibly off the screen
 * @kept: cells that a newline spares, because a carriage return came just before
 * @after_text: the cell to the left was the last thing written
 * @below: the rows must move up before anything more is written
 */
struct lcd_cursor {
	unsigned int x;
	unsigned int y;
	unsigned int kept;
	bool after_text;
	bool below;
};

enum lcd_mode {
	MODE_DISPLAY	= 1 << 0,
	MODE_CURSOR	= 1 << 1,
	MODE_BLINK	= 1 << 2,
	MODE_TALL_FONT	= 1 << 3,
	MODE_TWO_LINES	= 1 << 4,
};

/* What a writer asked for that leaves no mark on the screen. */
enum lcd_request_flag {
	REQUEST_START		= 1 << 0,
	REQUEST_LIGHT_ON	= 1 << 1,
	REQUEST_LIGHT_OFF	= 1 << 2,
	REQUEST_LIGHT_FLASH	= 1 << 3,
	REQUEST_LIGHT_HOLD	= 1 << 4,	/* lit, until a frame comes without this */
};

/* All that a panel needs to know besides the cells. */
struct lcd_look {
	u32 settings[SETTINGS];
	unsigned int modes;	/* mask of enum lcd_mode */
	u8 glyphs[GLYPHS][GLYPH_ROWS];
};

/* How many cells at each end of a row stand still while the rest of it slides. */
struct lcd_margins {
	u16 left;
	u16 right;
};

struct lcd_row {
	unsigned int length;	/* the cells from here on are blank */
	unsigned int loop;	/* cells in one round of its marquee, or 0 */
	unsigned int slid;	/* cells by which it has moved left in this round */
	u32 hash;		/* of the text that slid so far */
	struct lcd_margins margins;	/* none, once its cells are next changed */
	u32 cells[ROW_CELLS];
};

struct lcd_screen {
	struct lcd_layout layout;
	struct lcd_look look;
	struct lcd_cursor cursor;	/* as the last write left it */
	unsigned int shift;	/* cells to the left */
	unsigned int requests;	/* mask of enum lcd_request_flag */
	bool has_picture;	/* a picture covers the text, until a cell is next written */
	struct lcd_row rows[];
};

/* Returns the number of bytes in a screen for @layout. */
static inline size_t lcd_screen_size(const struct lcd_layout *layout)
{
	return sizeof(struct lcd_screen) + sizeof(struct lcd_row) * layout->rows;
}

/* Returns the cell that holds a controller code. The codes 8 to 15 repeat the user's glyphs. */
static inline u32 lcd_code_cell(u8 code)
{
	if (code == ' ')
		return CELL_BLANK;
	if (code < 2 * GLYPHS)
		code %= GLYPHS;
	return CELL_CODE | code;
}

/* Returns whether @cell shows one of the user's glyphs. */
static inline bool lcd_cell_is_glyph(u32 cell)
{
	return cell >= CELL_CODE && cell < CELL_CODE + GLYPHS;
}

/* Puts @cursor at @x, @y, and makes it forget what was written before. */
static inline void lcd_cursor_move(struct lcd_cursor *cursor, unsigned int x, unsigned int y)
{
	*cursor = (struct lcd_cursor){ .x = x, .y = y };
}

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_layout *layout);
void lcd_screen_init_private(struct lcd_screen *screen, const struct lcd_screen *shared);
unsigned int lcd_screen_take_requests(struct lcd_screen *shared, struct lcd_screen *visible);
void lcd_screen_reset_modes(struct lcd_screen *screen);
unsigned int lcd_screen_row_limit(const struct lcd_screen *screen);
u32 lcd_screen_get(const struct lcd_screen *screen, unsigned int x, unsigned int y);
void lcd_screen_set(struct lcd_screen *screen, unsigned int x, unsigned int y, u32 cell);
void lcd_screen_fill(struct lcd_screen *screen, unsigned int y, unsigned int from, unsigned int to,
		     u32 cell);
void lcd_screen_erase(struct lcd_screen *screen, unsigned int y, unsigned int from,
		      unsigned int to);
void lcd_screen_push(struct lcd_screen *screen, unsigned int x, unsigned int y, int cells);
void lcd_screen_scroll(struct lcd_screen *screen, unsigned int top, unsigned int bottom, int rows);
void lcd_screen_clear(struct lcd_screen *screen, struct lcd_cursor *cursor);
void lcd_screen_wrap(const struct lcd_screen *screen, struct lcd_cursor *cursor);
void lcd_screen_put(struct lcd_screen *screen, struct lcd_cursor *cursor, u32 cell);
void lcd_screen_newline(struct lcd_screen *screen, struct lcd_cursor *cursor);

#endif
