// SPDX-License-Identifier: GPL-2.0
/* Bars, sparklines and big digits, made of characters that the driver's font has. */

#include <string.h>

#include "../../driver/text/utf8.h"
#include "lcdctl.h"

#define SPARK_LEVELS	8
#define TALL_ROWS	4

static const struct {
	const char *ch;
	const char *rows[2];
} big_chars[] = {
	{ "0", { "█▔█", "█▂█" } },
	{ "1", { "▔█ ", "▂█▂" } },
	{ "2", { "⚌⚌█", "█▂▂" } },
	{ "3", { "⚌⚌█", "▂▂█" } },
	{ "4", { "█▂█", "  █" } },
	{ "5", { "█⚌⚌", "▂▂█" } },
	{ "6", { "█⚌⚌", "█▂█" } },
	{ "7", { "▔▔█", "  █" } },
	{ "8", { "█⚌█", "█▂█" } },
	{ "9", { "█⚌█", "▂▂█" } },
	{ "-", { "▂", " " } },
	{ ":", { "·", "·" } },
	{ "°", { "°", " " } },
};

static void add(struct text_line *line, u32 cell)
{
	if (line->length < ROW_CELLS)
		line->cells[line->length++] = cell;
}

void line_pad(struct text_line *line, unsigned int length)
{
	while (line->length < min(length, ROW_CELLS))
		add(line, ' ');
}

void line_append(struct text_line *line, const struct text_line *more)
{
	for (unsigned int i = 0; i < more->length; i++)
		add(line, more->cells[i]);
}

/* Over what the line leaves of @columns. */
void draw_bar(struct text_line *line, unsigned int columns, double percent)
{
	unsigned int room = (columns - line->length) * GLYPH_COLUMNS;

	for (unsigned int dots = (unsigned int)(percent * room / 50 + 1) / 2; dots;) {
		unsigned int width = min(dots, GLYPH_COLUMNS);

		add(line, lcd_utf8_at("▏▍▋▊█", width - 1));
		dots -= width;
	}
}

/* From the least of the values to the greatest. */
void draw_sparkline(struct text_line *line, const double *values, unsigned int count)
{
	double least = values[0], greatest = values[0];

	for (unsigned int i = 0; i < count; i++) {
		least = min(least, values[i]);
		greatest = max(greatest, values[i]);
	}
	for (unsigned int i = 0; i < count; i++) {
		double share = greatest > least ? (values[i] - least) / (greatest - least) : 0;

		add(line, lcd_utf8_at("▁▂▃▄▅▆▇█",
				      (unsigned int)(2 * share * (SPARK_LEVELS - 1) + 1) / 2));
	}
}

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

/* What has no big form stands on the lower row. */
static void add_big(struct text_line *rows, u32 ch)
{
	for (size_t i = 0; i < ARRAY_SIZE(big_chars); i++) {
		if (lcd_utf8_at(big_chars[i].ch, 0) != ch)
			continue;
		for (unsigned int x = 0; lcd_utf8_at(big_chars[i].rows[0], x); x++) {
			add(&rows[0], lcd_utf8_at(big_chars[i].rows[0], x));
			add(&rows[1], lcd_utf8_at(big_chars[i].rows[1], x));
		}
		return;
	}
	add(&rows[0], ' ');
	add(&rows[1], ch);
}

static void add_tall(struct text_line *rows, u32 ch)
{
	static const char *const digits[TALL_ROWS] = {
		"█▀█▄█ ▀▀█▀▀██ ██▀▀█▀▀▀▀██▀██▀█",
		"█ █ █ ▄▄█ ▄██▄██▄▄█▄▄  ██▄██▄█",
		"█ █ █ █    █  █  ██ █  ██ █  █",
		"█▄█▄█▄█▄▄▄▄█  █▄▄██▄█  ██▄█▄▄█",
	};
	static const char *const signs[TALL_ROWS] = { "  °", "●▄ ", "●  ", "   " };
	int sign = lcd_utf8_find(":-°", ch);

	for (unsigned int y = 0; y < TALL_ROWS; y++) {
		for (unsigned int x = 0; is_digit(ch) && x < 3; x++)
			add(&rows[y], lcd_utf8_at(digits[y], 3 * (ch - '0') + x));
		if (sign >= 0)
			add(&rows[y], lcd_utf8_at(signs[y], sign));
		else if (!is_digit(ch))
			add(&rows[y], y == TALL_ROWS - 1 ? ch : ' ');
	}
}

/* Turns the first line into several rows. Where those do not fit, it stays plain text. */
void draw_big(const struct options *options, struct text *text)
{
	bool tall = options->tall && options->device.rows >= TALL_ROWS;
	void (*add_char)(struct text_line *rows, u32 ch) = tall ? add_tall : add_big;
	const struct text_line *plain = &text->lines[0];
	struct text_line rows[TALL_ROWS] = {};

	for (unsigned int i = 0; i < plain->length; i++) {
		if (i && is_digit(plain->cells[i - 1]) && is_digit(plain->cells[i]))
			add_char(rows, ' ');
		add_char(rows, plain->cells[i]);
	}

	text->count = min(options->device.rows, tall ? TALL_ROWS : 2U);
	if (text->count > 1 && rows[0].length <= options->device.columns)
		memcpy(text->lines, rows, sizeof(rows));
	else
		memset(&text->lines[1], 0, (TALL_ROWS - 1) * sizeof(*rows));
}
