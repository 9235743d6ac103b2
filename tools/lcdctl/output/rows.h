/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_OUTPUT_ROWS_H
#define AUXLCD_LCDCTL_OUTPUT_ROWS_H

#include "../input/options.h"
#include "../../common/text/line.h"

#define ROWS_BYTES	4096	/* the most that the driver keeps together as one write */
#define CLEAR_SCREEN	"\f"
#define CLEAR_FROM_ROW	"\033[Lx0y%u;\033[J"

/* One update of the display: @count lines, which replace the rows from @top down. */
struct rows {
	const char *prefix;	/* escape sequences that are sent first, or NULL */
	unsigned int top;
	unsigned int count;
	const struct line *lines;
};

size_t rows_encode(const struct options *options, const struct rows *rows, char bytes[ROWS_BYTES]);
void rows_write_or_die(const struct options *options, const struct rows *rows);
void row_write_or_die(const struct options *options, unsigned int y, const struct line *line);
void rows_update_or_die(const struct options *options, const struct rows *rows, bool *failing);

#endif
