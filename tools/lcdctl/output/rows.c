// SPDX-License-Identifier: GPL-2.0
/* Writes lines to the display's rows. */

#include "../../common/base/errors.h"
#include "rows.h"

static void print_rows(const struct options *options, const struct rows *rows)
{
	for (unsigned int i = 0; i < rows->count; i++) {
		char string[LINE_BYTES];

		line_encode(&rows->lines[i], string, sizeof(string));
		printf("%*s%s\n", (int)line_indent(&options->style, &rows->lines[i]), "", string);
	}
	fflush(stdout);
}

/* Shows @rows with one write. */
void rows_write_or_die(const struct options *options, const struct rows *rows)
{
	char bytes[ROWS_BYTES];
	size_t count = rows_encode(&options->style, rows, bytes);

	if (options->to_stdout)
		print_rows(options, rows);
	else
		device_write_or_die(&options->device, bytes, count);
}

/* Shows @line on row @y, and leaves the other rows as they are. */
void row_write_or_die(const struct options *options, unsigned int y, const struct line *line)
{
	const struct rows rows = { .top = y, .count = 1, .lines = line };

	rows_write_or_die(options, &rows);
}

/*
 * Shows @rows, for a command that keeps running. A panel that does not answer, as with a loose
 * wire, does not end the program: the user is told once, and @failing is true until it answers.
 */
void rows_update_or_die(const struct options *options, const struct rows *rows, bool *failing)
{
	char bytes[ROWS_BYTES];
	size_t count = rows_encode(&options->style, rows, bytes);
	bool shown;

	if (options->to_stdout) {
		print_rows(options, rows);
		return;
	}

	shown = device_try_write_or_die(&options->device, bytes, count);
	if (!shown && !*failing)
		hint(DEVICE_SILENT);
	*failing = !shown;
}
