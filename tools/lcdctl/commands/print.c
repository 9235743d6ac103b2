// SPDX-License-Identifier: GPL-2.0
/* The commands that show text: print, row, big and clear. */

#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "../input/input.h"
#include "../output/big-digits.h"
#include "../output/rows.h"
#include "../output/stream.h"
#include "print.h"

/* With less room than this, a sliding text cannot be read. */
#define SLIDING_CELLS_MIN	3

/* "lcdctl print [LINE]...": replaces the whole screen, or with --row the rows from there down. */
void run_print_or_die(const struct options *options, char **args)
{
	struct text text = text_for_screen(options);
	struct rows rows = { .prefix = CLEAR_SCREEN, .top = top_row(options), .lines = text.lines };

	if (rows.top)
		rows.prefix = format(CLEAR_FROM_ROW, rows.top);
	text.max_lines -= rows.top;

	if (options->follow && !args[0]) {
		struct stream stream = {
			.options = options,
			.take_line = stream_show,
			.prefix = rows.prefix,
			.top = rows.top,
			.shown.max_lines = text.max_lines,
		};

		stream_follow_or_die(&stream, text.width, text.wrap);
		return;
	}
	if (options->follow)
		hint("--follow does nothing with arguments: it is for standard input");

	read_screen_or_die(options, &text, args);
	rows.count = text.count;
	rows_write_or_die(options, &rows);
}

/*
 * Makes a @row in which @text slides between @label and @right, either of which may be empty.
 * Returns false if there is no marquee, if all three fit, or if the text would get too little room.
 */
static bool make_sliding(const struct options *options, const char *label, const char *text,
			 const char *right, struct line *row)
{
	unsigned int columns = options->device.columns;
	struct line head = line_from_string(&options->style, label, columns);
	struct line tail = line_from_string(&options->style, right, columns);
	struct lcd_margins margins;
	unsigned int still;
	struct line middle;

	/* The driver does not count blanks at the end. One blank keeps each part from the text. */
	while (tail.length && tail.cells[tail.length - 1] == ' ')
		tail.length--;
	margins.left = head.length ? head.length + 1 : 0;
	margins.right = tail.length ? tail.length + 1 : 0;
	still = margins.left + margins.right;
	if (options->style.width == columns || still + SLIDING_CELLS_MIN > columns)
		return false;
	middle = line_from_string(&options->style, text, options->style.width - still);
	if (still + middle.length <= columns)
		return false;

	*row = head;
	line_pad(row, margins.left);
	line_append(row, &middle);
	if (tail.length)
		line_add(row, ' ');
	line_append(row, &tail);
	row->margins = margins;
	return true;
}

/* Returns the row for @text, after any label and before @right, which may be NULL. */
static struct line compose_row(const struct options *options, const char *text, const char *right)
{
	const char *label = options->label;
	struct line row;

	if (make_sliding(options, label ?: "", text, right ?: "", &row))
		return row;
	if (label && right)
		return line_left_and_right(&options->style, format("%s %s", label, text), right);
	if (label)
		return line_left_and_right(&options->style, label, text);
	return line_left_and_right(&options->style, text, right ?: "");
}

static void show_with_label(struct stream *stream, const struct line *line)
{
	char value[LINE_BYTES];
	struct line row;

	line_encode(line, value, sizeof(value));
	row = compose_row(stream->options, value, NULL);
	stream_show(stream, &row);
}

/* "lcdctl row N [TEXT [RIGHT]]": replaces one row, or has it follow standard input. */
void run_row_or_die(const struct options *options, char **args)
{
	unsigned int y = row_number_or_die(options, args[0]);
	struct line line;

	if (!args[1]) {
		struct stream stream = {
			.options = options,
			.take_line = options->label ? show_with_label : stream_show,
			.replaces = true,
			.top = y,
			.shown.max_lines = 1,
		};

		stream_follow_or_die(&stream, options->style.width, false);
		return;
	}

	line = compose_row(options, args[1], args[2]);
	row_write_or_die(options, y, &line);
}

static void show_big(struct stream *stream, const struct line *line)
{
	stream->shown.lines[0] = *line;
	enlarge_digits(stream->options, &stream->shown);
	stream->changed = true;
}

/* "lcdctl big [TEXT]": shows the text in big digits, or has them follow standard input. */
void run_big_or_die(const struct options *options, char **args)
{
	struct text text = text_for_screen(options);
	struct rows rows = { .top = top_row(options), .lines = text.lines };

	text.max_lines -= rows.top;
	if (!args[0]) {
		struct stream stream = {
			.options = options,
			.take_line = show_big,
			.replaces = true,
			.top = rows.top,
			.shown.max_lines = text.max_lines,
		};

		stream_follow_or_die(&stream, options->style.width, false);
		return;
	}

	text_add_as_one_line(&text, args[0]);
	enlarge_digits(options, &text);
	rows.count = text.count;
	rows_write_or_die(options, &rows);
}

/* "lcdctl clear": empties the screen. */
void run_clear_or_die(const struct options *options, char **args)
{
	const struct rows rows = { .prefix = CLEAR_SCREEN };

	rows_write_or_die(options, &rows);
}
