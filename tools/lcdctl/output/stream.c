// SPDX-License-Identifier: GPL-2.0
/* Shows each line of a pipe as it comes. */

#include <stdlib.h>
#include <string.h>

#include "../input/input.h"
#include "rows.h"
#include "stream.h"

/* Adds @line below the stream's other lines. If its rows are full, the oldest line makes way. */
void stream_show(struct stream *stream, const struct line *line)
{
	struct text *shown = &stream->shown;

	if (shown->count == shown->max_lines) {
		shown->count--;
		memmove(&shown->lines[0], &shown->lines[1], shown->count * sizeof(*line));
	}
	shown->lines[shown->count++] = *line;
	stream->changed = true;
}

static void write_changes_or_die(struct stream *stream)
{
	const struct rows rows = {
		.prefix = stream->prefix,
		.top = stream->top,
		.count = stream->shown.count,
		.lines = stream->shown.lines,
	};

	if (stream->changed)
		rows_update_or_die(stream->options, &rows, &stream->failing);
	stream->changed = false;
}

/* The display is written only when the input pauses, so that a fast pipe is not held up. */
static void take_line_or_die(const struct line *line, void *context)
{
	struct stream *stream = context;

	if (line)
		stream->take_line(stream, line);
	else
		write_changes_or_die(stream);
}

/*
 * Feeds @stream from standard input until that ends. Lines are cut at @width cells, or with @wrap
 * broken there. Exits with status 1 if a line was refused or the last write was not shown.
 */
void stream_follow_or_die(struct stream *stream, unsigned int width, bool wrap)
{
	struct text input = {
		.max_lines = 1,
		.width = width,
		.glyphs = stream->options->style.glyphs,
		.wrap = wrap,
		.shows_progress = stream->replaces,
	};

	read_input_or_die(&input, take_line_or_die, stream);
	if (stream->failing || stream->had_bad_line)
		exit(1);
}
