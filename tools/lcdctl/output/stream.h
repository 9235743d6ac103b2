/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_OUTPUT_STREAM_H
#define AUXLCD_LCDCTL_OUTPUT_STREAM_H

#include "../input/options.h"
#include "../../common/text/text.h"

/**
 * struct stream - rows of the display that follow standard input
 * @options: the display and the user's options
 * @take_line: is given each line of the input, and calls stream_show() with what it makes of it
 * @replaces: each line takes the place of the last, so an unfinished one may be shown too
 * @prefix: escape sequences that go before each update, or NULL
 * @top: the first of the rows
 * @shown: the lines on those rows; its max_lines is their number
 * @changed: whether @shown has lines that are not written yet
 * @failing: whether the panel did not answer the last write
 * @had_bad_line: whether @take_line has refused some of the input
 */
struct stream {
	const struct options *options;
	void (*take_line)(struct stream *stream, const struct line *line);
	bool replaces;
	const char *prefix;
	unsigned int top;
	struct text shown;
	bool changed;
	bool failing;
	bool had_bad_line;
};

void stream_show(struct stream *stream, const struct line *line);
void stream_follow_or_die(struct stream *stream, unsigned int width, bool wrap);

#endif
