// SPDX-License-Identifier: GPL-2.0
/* The commands that show their arguments, or each line of a pipe as it comes. */

#include <stdlib.h>
#include <string.h>

#include "../../driver/text/utf8.h"
#include "lcdctl.h"

#define VALUE_MAX	1e30

struct stream {
	const struct options *options;
	void (*take)(struct stream *stream, const struct text_line *line);
	struct rows rows;
	struct text text;	/* what is to be shown */
	double values[ROW_CELLS];
	unsigned int value_count;
	bool changed;
	bool failing;
	bool had_bad_line;
};

/* Of the lines that have come together, only the last is painted. */
static void on_line(const struct text_line *line, void *context)
{
	struct stream *stream = context;

	if (line) {
		stream->take(stream, line);
	} else if (stream->changed) {
		stream->rows.count = stream->text.count;
		stream->rows.lines = stream->text.lines;
		rows_update(stream->options, &stream->rows, &stream->failing);
		stream->changed = false;
	}
}

static void follow_or_die(struct stream *stream, unsigned int width, bool wrap)
{
	struct text input = { 1, width, stream->options->glyphs, wrap };

	read_input_or_die(&input, on_line, stream);
	if (stream->failing || stream->had_bad_line)
		exit(1);
}

static void keep_newest(struct stream *stream, const struct text_line *line)
{
	struct text *text = &stream->text;

	if (text->count == text->wanted)
		memmove(text->lines, text->lines + 1, --text->count * sizeof(*line));
	text->lines[text->count++] = *line;
	stream->changed = true;
}

/* A bad one is told and left out, so that one odd line does not end a long-running pipe. */
static bool read_number(struct stream *stream, const char *word, double least, double most,
			double *value)
{
	if (parse_decimal(word, value) && *value >= least && *value <= most)
		return true;
	hint("leaving out \"%s\", which is not a number%s", word, least ? "" : " from 0 to 100");
	stream->had_bad_line = true;
	return false;
}

static void write_row_or_die(const struct options *options, unsigned int y,
			     const struct text_line *line)
{
	rows_write_or_die(options, &(struct rows){ "", y, 1, line });
}

void run_print(const struct options *options, char **args)
{
	struct stream stream = { options, keep_newest, { "\f" }, text_for_screen(options) };
	struct text *text = &stream.text;

	if (options->follow && !*args) {
		follow_or_die(&stream, text->width, text->wrap);
		return;
	}
	read_screen_or_die(text, args);
	rows_write_or_die(options, &(struct rows){ "\f", 0, text->count, text->lines });
}

/* Where the two texts collide, the left one gives way. */
static struct text_line two_texts(const struct options *options, const char *left,
				  const char *right)
{
	struct text_line tail = line_of(options, right, options->device.columns);
	unsigned int room = options->device.columns - tail.length;
	struct text_line line = line_of(options, left,
					tail.length ? room - !!room : options->width);

	if (tail.length)
		line_pad(&line, room);
	line_append(&line, &tail);
	return line;
}

static void take_row(struct stream *stream, const struct text_line *line)
{
	char text[ROW_CELLS * UTF8_MAX + 1];
	struct text_line row = *line;

	if (stream->options->label) {
		text_encode(line, text, sizeof(text));
		row = two_texts(stream->options, stream->options->label, text);
	}
	keep_newest(stream, &row);
}

void run_row(const struct options *options, char **args)
{
	struct stream stream = { options, take_row, { "", row_or_die(options, args[0]) }, { 1 } };
	struct text_line line;

	if (!args[1]) {
		follow_or_die(&stream, options->width, false);
		return;
	}
	if (options->label && !args[2])
		line = two_texts(options, options->label, args[1]);
	else
		line = two_texts(options, args[1], args[2] ?: "");
	write_row_or_die(options, stream.rows.top, &line);
}

/* A label leaves a figure a quarter of the row. */
static struct text_line labelled(const struct options *options, const char *label)
{
	unsigned int most = max(options->device.columns * 3 / 4, 1U) - 1;
	struct text_line line = line_of(options, label ?: options->label ?: "", most);

	if (line.length)
		line_pad(&line, line.length + 1);
	return line;
}

static struct text_line bar_of(const struct options *options, double percent, const char *label)
{
	struct text_line line = labelled(options, label);

	draw_bar(&line, options->device.columns, percent);
	line_pad(&line, options->device.columns);
	return line;
}

/* The line is a percentage, and perhaps a label. */
static void take_bar(struct stream *stream, const struct text_line *line)
{
	char text[ROW_CELLS * UTF8_MAX + 1];
	char *word, *rest = NULL;
	struct text_line bar;
	double percent;

	text_encode(line, text, sizeof(text));
	word = parse_decimal(text, &percent) ? text : strtok_r(text, " ", &rest);
	if (!word || !read_number(stream, word, 0, 100, &percent))
		return;
	bar = bar_of(stream->options, percent, rest && *rest ? rest : NULL);
	keep_newest(stream, &bar);
}

void run_bar(const struct options *options, char **args)
{
	struct stream stream = { options, take_bar, { "", row_or_die(options, args[0]) }, { 1 } };
	struct text_line line;

	if (!args[1]) {
		follow_or_die(&stream, ROW_CELLS, false);
		return;
	}
	line = bar_of(options, decimal_or_die("the percentage", args[1], 0, 100), args[2]);
	write_row_or_die(options, stream.rows.top, &line);
}

/* Of more values than fit, the last are shown. */
static void add_value(struct stream *stream, double value)
{
	struct text_line line = labelled(stream->options, NULL);
	double *values = stream->values;

	if (stream->value_count == stream->options->device.columns - line.length)
		memmove(values, values + 1, --stream->value_count * sizeof(*values));
	values[stream->value_count++] = value;
	draw_sparkline(&line, values, stream->value_count);
	keep_newest(stream, &line);
}

static void take_values(struct stream *stream, const struct text_line *line)
{
	char text[ROW_CELLS * UTF8_MAX + 1];
	char *rest = text;
	double value;

	text_encode(line, text, sizeof(text));
	for (char *word; (word = strsep(&rest, " "));)
		if (*word && read_number(stream, word, -VALUE_MAX, VALUE_MAX, &value))
			add_value(stream, value);
}

void run_spark(const struct options *options, char **args)
{
	struct stream stream = { options, take_values, { "", row_or_die(options, *args) }, { 1 } };

	if (!args[1]) {
		follow_or_die(&stream, ROW_CELLS, true);
		return;
	}
	while (*++args)
		add_value(&stream, decimal_or_die("a value", *args, -VALUE_MAX, VALUE_MAX));
	write_row_or_die(options, stream.rows.top, stream.text.lines);
}

void run_big(const struct options *options, char **args)
{
	struct text text = text_for_screen(options);

	text_add_string(&text, args[0], true);
	draw_big(options, &text);
	rows_write_or_die(options, &(struct rows){ "", 0, text.count, text.lines });
}

void run_clear(const struct options *options, char **args)
{
	rows_write_or_die(options, &(struct rows){ "\f" });
}
