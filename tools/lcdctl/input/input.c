// SPDX-License-Identifier: GPL-2.0
/* Reads what a command is to show, from its arguments or from standard input. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../../common/base/numbers.h"
#include "input.h"

/* Returns an empty text that has room for one screenful. */
struct text text_for_screen(const struct options *options)
{
	return (struct text){
		.max_lines = options->device.rows,
		.width = options->wrap ? options->device.columns : options->style.width,
		.glyphs = options->style.glyphs,
		.wrap = options->wrap,
	};
}

/* Reads standard input into @text, or for @listener, as text_read() does. */
void read_input_or_die(struct text *text, text_listener *listener, void *context)
{
	int ret = text_read(text, STDIN_FILENO, listener, context);

	if (ret == -EILSEQ)
		die("standard input is UTF-16, which iconv cannot read here: save it as UTF-8");
	if (ret)
		die("cannot read standard input (%s): give a file or a pipe", strerror(-ret));
}

static const char *advice_for_too_much_text(const struct options *options, char **args)
{
	bool has_marquee = options->style.width > options->device.columns;

	if (!args[0])
		return "to show the newest lines, use print --follow";
	if (options->wrap && has_marquee)
		return "shorten it, or leave out --wrap so that a long line slides";
	if (options->wrap)
		return "shorten it, or leave out --wrap after \"lcdctl set overflow marquee\"";
	if (args[1])
		return "each argument starts a row, so put quotes round words that share one";
	return "each line break starts a row, so join the lines or leave some out";
}

/* Fills @text from @args, or from standard input if there are none. Hints if lines are left out. */
void read_screen_or_die(const struct options *options, struct text *text, char **args)
{
	if (!args[0])
		read_input_or_die(text, NULL, NULL);
	for (char **arg = args; *arg; arg++)
		text_add_lines(text, *arg);

	if (text->has_more)
		hint("there is more text than %u row%s can show: %s", text->max_lines,
		     text->max_lines > 1 ? "s" : "", advice_for_too_much_text(options, args));
}

/* Returns the number in @arg, which must be one of the display's rows. */
unsigned int row_number_or_die(const struct options *options, const char *arg)
{
	return integer_or_die("the row", arg, 0, options->device.rows - 1);
}

/* Returns the row of --row, or 0. For one that the display lacks, it hints and returns 0. */
unsigned int top_row(const struct options *options)
{
	long row = 0;

	if (!options->row)
		return 0;
	if (parse_integer(options->row, &row) && row >= 0 && row < (long)options->device.rows)
		return row;
	hint("--row must be from 0 to %u, so \"%s\" is left out", options->device.rows - 1,
	     options->row);
	return 0;
}
