// SPDX-License-Identifier: GPL-2.0
/* Cuts a user's text into lines of cells, and leaves out all that could act on the display. */

#include <errno.h>
#include <linux/kernel.h>
#include <unistd.h>

#include "../../../driver/text/cells.h"
#include "../../../driver/text/parser.h"
#include "decoder.h"
#include "text.h"

/* An endless input that never ends a line stops here. */
#define BYTES_MAX		(32UL << 20)
#define CHUNK_BYTES		65536

#define FIRST_NON_ASCII		0x80U
#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

struct reader {
	struct text *text;
	bool join_lines;	/* line ends become blanks */
	text_listener *listener;
	void *context;
	struct lcd_parser parser;
	struct lcd_cells cells;
	bool in_line;		/* the text's last line has not ended yet */
	bool past_width;	/* the newest cell did not fit, and was dropped */
	bool after_cr;		/* the last line end was a lone CR, as in a progress report */
	u32 previous_char;
};

static bool is_line_end(u32 ch)
{
	return ch == '\n' || ch == '\r' || ch == NEXT_LINE || ch == LINE_SEPARATOR ||
	       ch == PARAGRAPH_SEPARATOR;
}

static struct line *last_line(const struct reader *reader)
{
	return &reader->text->lines[reader->text->count - 1];
}

/* Starts an empty line. Returns false if the text has no room for it. */
static bool begin_line(struct reader *reader)
{
	if (reader->text->count == reader->text->max_lines)
		return false;

	reader->text->count++;
	last_line(reader)->length = 0;
	reader->in_line = true;
	reader->past_width = false;
	return true;
}

static void end_line(struct reader *reader)
{
	if (reader->in_line && reader->listener) {
		reader->listener(last_line(reader), reader->context);
		reader->text->count = 0;
	}
	reader->in_line = false;
}

/* Returns where the last word of @line starts, or the line's length if it is all one word. */
static unsigned int start_of_last_word(const struct line *line)
{
	for (unsigned int start = line->length; start > 0; start--)
		if (line->cells[start - 1] == ' ')
			return start;
	return line->length;
}

/* Ends a full line and begins the next, to which an unfinished word moves. */
static void wrap_line(struct reader *reader)
{
	struct line *line = last_line(reader);
	const struct line full = *line;
	/* Only blanks are dropped while wrapping, and a blank has finished the word. */
	unsigned int cut = reader->past_width ? full.length : start_of_last_word(&full);

	line->length = cut;
	while (line->length && line->cells[line->length - 1] == ' ')
		line->length--;
	end_line(reader);

	if (!begin_line(reader)) {
		reader->text->has_more = true;
		return;
	}
	for (unsigned int i = cut; i < full.length; i++)
		line_add(last_line(reader), full.cells[i]);
}

static void add_cell(struct reader *reader, u32 cell)
{
	unsigned int width = reader->text->width;

	if (reader->text->wrap && cell != ' ' && last_line(reader)->length == width)
		wrap_line(reader);
	reader->past_width = last_line(reader)->length == width;
	if (reader->in_line && !reader->past_width)
		line_add(last_line(reader), cell);
}

/* Adds the cells that the driver would give @ch. An accent changes the cell to its left. */
static void add_char(struct reader *reader, u32 ch)
{
	struct line *line = last_line(reader);
	struct lcd_cells *cells = &reader->cells;
	bool has_left = line->length && !reader->past_width;
	bool is_printable_ascii = ch >= ' ' && ch <= '~';
	bool is_glyph = reader->text->glyphs && ch < GLYPHS;
	unsigned int count;

	if (is_printable_ascii || is_glyph) {
		add_cell(reader, ch);
		return;
	}

	cells->left = has_left ? line->cells[line->length - 1] : 0;
	count = lcd_cells_take(cells, ch);
	if (has_left)
		line->cells[line->length - 1] = cells->left;
	for (unsigned int i = 0; i < count && reader->in_line; i++)
		add_cell(reader, cells->added[i]);
}

/* Asks the driver's own parser. That reads bytes, so one byte stands for all beyond ASCII. */
static bool is_part_of_escape(struct reader *reader, u32 ch)
{
	return lcd_parser_feed(&reader->parser, min(ch, FIRST_NON_ASCII)) != TOKEN_BYTE;
}

static void take_char(u32 ch, void *context)
{
	struct reader *reader = context;
	bool completes_crlf = reader->previous_char == '\r' && ch == '\n';

	reader->previous_char = ch;
	if (is_line_end(ch))
		reader->after_cr = ch == '\r';
	if (completes_crlf)
		return;
	if (is_line_end(ch))
		ch = '\n';
	if (is_part_of_escape(reader, ch))
		return;

	if (!reader->in_line && !begin_line(reader)) {
		if (ch > ' ')
			reader->text->has_more = true;
		return;
	}

	if (ch == '\n' && !reader->join_lines)
		end_line(reader);
	else if (ch == '\n' || ch == '\t')
		add_char(reader, ' ');
	else
		add_char(reader, ch);
}

static void add_string(struct reader *reader, const char *string)
{
	struct decoder decoder = { .take_char = take_char, .context = reader };

	begin_line(reader);
	for (; *string; string++)
		decoder_feed(&decoder, *string);
	decoder_finish(&decoder);
}

/* Adds the lines of @string to @text, as far as they fit. An empty string is one empty line. */
void text_add_lines(struct text *text, const char *string)
{
	struct reader reader = { .text = text };

	add_string(&reader, string);
}

/* Adds @string to @text as one line, with blanks in place of its line ends. */
void text_add_as_one_line(struct text *text, const char *string)
{
	struct reader reader = { .text = text, .join_lines = true };

	add_string(&reader, string);
}

/* Returns whether further input could still change the text, or reach the listener. */
static bool wants_more(const struct reader *reader, u64 bytes_read)
{
	const struct text *text = reader->text;

	if (reader->listener)
		return true;
	if (bytes_read >= BYTES_MAX)
		return false;
	if (text->count < text->max_lines)
		return true;
	return reader->in_line && (text->wrap || !reader->past_width);
}

static void report_pause(const struct reader *reader)
{
	if (!reader->listener)
		return;
	if (reader->in_line && reader->after_cr && reader->text->shows_progress)
		reader->listener(last_line(reader), reader->context);
	reader->listener(NULL, reader->context);
}

static int read_chunks(struct reader *reader, struct decoder *decoder, int fd)
{
	u8 bytes[CHUNK_BYTES];
	u64 total = 0;

	while (wants_more(reader, total)) {
		ssize_t count = read(fd, bytes, sizeof(bytes));

		if (count < 0)
			return -errno;
		if (!count)
			break;
		if (!total && count >= 2 &&
		    !decoder_detect_utf16(decoder, bytes, reader->text->glyphs))
			return -EILSEQ;

		for (ssize_t i = 0; i < count; i++)
			decoder_feed(decoder, bytes[i]);
		report_pause(reader);
		total += count;
	}
	return 0;
}

/*
 * Reads lines from @fd. Without a @listener, it keeps them in @text and stops when that is full.
 * With one, it hands them over and reads to the end of the input. Returns 0, or -EILSEQ for
 * UTF-16 that the C library cannot convert, or the negative errno of a failed read.
 */
int text_read(struct text *text, int fd, text_listener *listener, void *context)
{
	struct reader reader = { .text = text, .listener = listener, .context = context };
	struct decoder decoder = { .take_char = take_char, .context = &reader };
	int ret = read_chunks(&reader, &decoder, fd);

	decoder_finish(&decoder);
	if (ret)
		return ret;
	end_line(&reader);
	report_pause(&reader);
	return 0;
}
