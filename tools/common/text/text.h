/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_TEXT_TEXT_H
#define AUXLCD_COMMON_TEXT_TEXT_H

#include "line.h"

#define TEXT_LINES_MAX	48U

/* A user's text, cut into lines. The owner sets the first five members, and zeroes the rest. */
struct text {
	unsigned int max_lines;	/* up to TEXT_LINES_MAX */
	unsigned int width;	/* the most cells in a line, up to ROW_CELLS */
	bool glyphs;		/* bytes 0 to 7 are the user's glyphs */
	bool wrap;		/* a longer line goes on in the next, from the start of a word */
	bool shows_progress;	/* at a pause, a listener gets the line that a lone CR began */

	bool has_more;		/* some text was left out for want of lines */
	unsigned int count;
	struct line lines[TEXT_LINES_MAX];
};

/* Is called with each finished line, and with NULL whenever there is no more input for now. */
typedef void text_listener(const struct line *line, void *context);

void text_add_lines(struct text *text, const char *string);
void text_add_as_one_line(struct text *text, const char *string);
int text_read(struct text *text, int fd, text_listener *listener, void *context);

#endif
