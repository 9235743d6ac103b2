// SPDX-License-Identifier: GPL-2.0
/* The commands that draw numbers, bar and spark, with block characters from the driver's font. */

#include <math.h>
#include <string.h>

#include "../../common/base/errors.h"
#include "../../common/base/numbers.h"
#include "../input/input.h"
#include "../output/rows.h"
#include "../output/stream.h"
#include "graphs.h"

/* A cell with one to eight rows of dots lit. */
#define SPARK_CELLS	"▁▂▃▄▅▆▇█"
#define SPARK_LEVELS	8

/* Keeps the difference between two of a sparkline's values finite. */
#define VALUE_MAX	1e30

struct sparkline {
	struct stream stream;
	double values[ROW_CELLS];	/* the oldest first */
	unsigned int count;
};

static bool parse_in_range(const char *word, double least, double most, double *value)
{
	return parse_decimal(word, value) && *value >= least && *value <= most;
}

/* Reads a bar's value. One that is out of range gives a full or an empty bar. */
static bool parse_percentage(const char *word, double *percent)
{
	if (!parse_decimal(word, percent) || isnan(*percent))
		return false;
	*percent = max(*percent, 0.0);
	*percent = min(*percent, 100.0);
	return true;
}

/* Tells the user that @word is left out. One odd line must not end a long-running pipe. */
static void leave_out(struct stream *stream, const char *word, const char *expected)
{
	hint("leaving out \"%s\", which is not %s", word, expected);
	stream->had_bad_line = true;
}

/* Returns a whole row with a bar, after @label or, if that is NULL, after that of --label. */
static struct line draw_bar(const struct options *options, double percent, const char *label)
{
	return line_bar(&options->style, percent, label ?: options->label);
}

/* Takes a line of input that holds a percentage, and perhaps a label after it. */
static void take_percentage(struct stream *stream, const struct line *line)
{
	char string[LINE_BYTES];
	char *number = string, *label = NULL;
	struct line bar;
	double percent;

	line_encode(line, string, sizeof(string));
	/* The whole line is tried first, since "50 %" is a number without a label. */
	if (!parse_decimal(string, &percent)) {
		number = strtok_r(string, " ", &label);
		if (!number)
			return;
		if (label && !*label)
			label = NULL;
	}
	if (!parse_percentage(number, &percent)) {
		leave_out(stream, number, "a number from 0 to 100");
		return;
	}
	bar = draw_bar(stream->options, percent, label);
	stream_show(stream, &bar);
}

/* "lcdctl bar N [PERCENT [LABEL]]": shows a bar on one row, or has it follow standard input. */
void run_bar_or_die(const struct options *options, char **args)
{
	unsigned int y = row_number_or_die(options, args[0]);
	struct line bar;
	double percent;

	if (!args[1]) {
		struct stream stream = {
			.options = options,
			.take_line = take_percentage,
			.replaces = true,
			.top = y,
			.shown.max_lines = 1,
		};

		stream_follow_or_die(&stream, ROW_CELLS, false);
		return;
	}

	if (!parse_percentage(args[1], &percent))
		die_usage("the percentage must be a number from 0 to 100, not \"%s\"", args[1]);
	bar = draw_bar(options, percent, args[2]);
	row_write_or_die(options, y, &bar);
}

/* Adds a cell to @line for each value. The least value is the lowest, and the greatest is full. */
static void draw_sparkline(struct line *line, const double *values, unsigned int count)
{
	double least = values[0], greatest = values[0];

	for (unsigned int i = 0; i < count; i++) {
		least = min(least, values[i]);
		greatest = max(greatest, values[i]);
	}
	for (unsigned int i = 0; i < count; i++) {
		double share = greatest > least ? (values[i] - least) / (greatest - least) : 0;

		line_add(line, lcd_utf8_at(SPARK_CELLS, nearest_whole(share * (SPARK_LEVELS - 1))));
	}
}

/* Adds @value and draws the row again. If the row is full, the oldest value makes way. */
static void add_value(struct sparkline *spark, double value)
{
	const struct options *options = spark->stream.options;
	struct line line = line_graph_label(&options->style, options->label);

	if (spark->count == options->device.columns - line.length) {
		spark->count--;
		memmove(&spark->values[0], &spark->values[1], spark->count * sizeof(value));
	}
	spark->values[spark->count++] = value;
	draw_sparkline(&line, spark->values, spark->count);
	stream_show(&spark->stream, &line);
}

/* Takes a line of input that holds values with blanks between them. */
static void take_values(struct stream *stream, const struct line *line)
{
	struct sparkline *spark = container_of(stream, struct sparkline, stream);
	char string[LINE_BYTES];
	char *rest;

	line_encode(line, string, sizeof(string));
	for (char *word = strtok_r(string, " ", &rest); word; word = strtok_r(NULL, " ", &rest)) {
		double value;

		if (parse_in_range(word, -VALUE_MAX, VALUE_MAX, &value))
			add_value(spark, value);
		else
			leave_out(stream, word, "a number");
	}
}

/* "lcdctl spark N [VALUE]...": shows a sparkline on one row, or has it follow standard input. */
void run_spark_or_die(const struct options *options, char **args)
{
	unsigned int y = row_number_or_die(options, args[0]);
	struct sparkline spark = {
		.stream = {
			.options = options,
			.take_line = take_values,
			.top = y,
			.shown.max_lines = 1,
		},
	};

	if (!args[1]) {
		/* Wrapping lets a line hold any number of values. */
		stream_follow_or_die(&spark.stream, ROW_CELLS, true);
		return;
	}

	for (char **arg = &args[1]; *arg; arg++)
		add_value(&spark, decimal_or_die("a value", *arg, -VALUE_MAX, VALUE_MAX));
	row_write_or_die(options, y, &spark.stream.shown.lines[0]);
}
