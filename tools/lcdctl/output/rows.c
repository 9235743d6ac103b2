// SPDX-License-Identifier: GPL-2.0
/* Writes lines to the display's rows. */

#include <string.h>

#include "../../common/base/errors.h"
#include "rows.h"

/* Selects UTF-8, moves to the start of a row, and erases that row. */
#define START_ROW	"\033%%G\033[Lx0y%u;\033[Lk"
#define SET_MARGINS	"\033[=%u;%us"
#define ROW_OVERHEAD	24	/* the bytes that each row leaves for escape sequences */

/* Returns how many blanks go before @line to align it. */
static int indent_of(const struct options *options, const struct line *line)
{
	int room = (int)options->device.columns - (int)line->length;

	if (room <= 0 || options->alignment == ALIGN_LEFT)
		return 0;
	return options->alignment == ALIGN_CENTER ? room / 2 : room;
}

/* Fills @bytes with what makes the display show @rows. Returns the number of bytes. */
size_t rows_encode(const struct options *options, const struct rows *rows, char bytes[ROWS_BYTES])
{
	size_t bytes_per_row = ROWS_BYTES / max(rows->count, 2U) - ROW_OVERHEAD;
	char *at = bytes;

	if (rows->prefix)
		at = stpcpy(at, rows->prefix);
	for (unsigned int i = 0; i < rows->count; i++) {
		const struct line *line = &rows->lines[i];
		const char *end = at + bytes_per_row;

		at += sprintf(at, START_ROW, rows->top + i);
		at += sprintf(at, "%*s", indent_of(options, line), "");
		at = line_encode(line, at, end - at);
		if (line->margins.left || line->margins.right)
			at += sprintf(at, SET_MARGINS, line->margins.left, line->margins.right);
	}
	/* A newline leaves the cursor where the next "echo >/dev/lcd" is seen. */
	if (rows->count)
		*at++ = '\n';
	return at - bytes;
}

/* Shows @rows with one write. */
void rows_write_or_die(const struct options *options, const struct rows *rows)
{
	char bytes[ROWS_BYTES];
	size_t count = rows_encode(options, rows, bytes);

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
	size_t count = rows_encode(options, rows, bytes);
	bool shown = device_try_write_or_die(&options->device, bytes, count);

	if (!shown && !*failing)
		hint(DEVICE_SILENT);
	*failing = !shown;
}
