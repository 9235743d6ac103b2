// SPDX-License-Identifier: GPL-2.0
/* The commands that show text: print, row, big and clear. */

#include "big-digits.h"
#include "input.h"
#include "print.h"
#include "rows.h"
#include "stream.h"

/* "lcdctl print [LINE]...": replaces the whole screen. */
void run_print_or_die(const struct options *options, char **args)
{
	struct text text = text_for_screen(options);
	struct rows rows = { .prefix = CLEAR_SCREEN, .lines = text.lines };

	if (options->follow && !args[0]) {
		struct stream stream = {
			.options = options,
			.take_line = stream_show,
			.prefix = CLEAR_SCREEN,
			.shown.max_lines = text.max_lines,
		};

		stream_follow_or_die(&stream, text.width, text.wrap);
		return;
	}

	read_screen_or_die(&text, args);
	rows.count = text.count;
	rows_write_or_die(options, &rows);
}

/* Returns a row with @left at its start and @right flush right. If need be, @left is cut. */
static struct line left_and_right(const struct options *options, const char *left,
				  const char *right)
{
	struct line tail = line_from_string(options, right, options->device.columns);
	unsigned int room = options->device.columns - tail.length;
	struct line line;

	if (!tail.length)
		return line_from_string(options, left, options->row_width);
	if (!room)
		return tail;

	/* At least one blank keeps the two apart. */
	line = line_from_string(options, left, room - 1);
	line_pad(&line, room);
	line_append(&line, &tail);
	return line;
}

static void show_with_label(struct stream *stream, const struct line *line)
{
	char value[LINE_BYTES];
	struct line row;

	line_encode(line, value, sizeof(value));
	row = left_and_right(stream->options, stream->options->label, value);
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
			.top = y,
			.shown.max_lines = 1,
		};

		stream_follow_or_die(&stream, options->row_width, false);
		return;
	}

	if (args[2])
		line = left_and_right(options, args[1], args[2]);
	else if (options->label)
		line = left_and_right(options, options->label, args[1]);
	else
		line = line_from_string(options, args[1], options->row_width);
	row_write_or_die(options, y, &line);
}

/* "lcdctl big TEXT": shows the text in big digits, from the top row down. */
void run_big_or_die(const struct options *options, char **args)
{
	struct text text = text_for_screen(options);
	struct rows rows = { .lines = text.lines };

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
