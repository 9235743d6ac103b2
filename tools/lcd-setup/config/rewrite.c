// SPDX-License-Identifier: GPL-2.0
/* Makes the new text of a config.txt. Every byte that is not ours stays. */

#include <stdlib.h>
#include <string.h>

#include "../../common/base/strutils.h"
#include "../../common/config/config-blocks.h"
#include "../../common/display/words.h"
#include "bus-route.h"
#include "rewrite.h"

/* It marks an [all] as ours, so that one that was there before is never taken out. */
#define FILTER_NOTE	"# lcd-setup added this [all], so that every model loads the display."

/**
 * struct writer - the new text, as it grows
 * @config: the old one
 * @result: the new one so far
 * @owed_end: the end of its last line. That is written only when another line follows, so that the
 *	file can end as it did, with or without one.
 * @new_end: the end for added lines, which is that of the line they replace
 * @last_is_empty: the last line would be lost without its end
 */
struct writer {
	const struct config *config;
	struct rewritten result;
	const char *owed_end;
	const char *new_end;
	bool last_is_empty;
};

static void put_bytes(struct writer *writer, const char *bytes, size_t count)
{
	struct rewritten *result = &writer->result;

	result->text = grow_array(result->text, result->size + count + 1, 1);
	memcpy(result->text + result->size, bytes, count);
	result->size += count;
	result->text[result->size] = '\0';
}

static void put_line(struct writer *writer, const char *text, size_t length, const char *end)
{
	put_bytes(writer, writer->owed_end, strlen(writer->owed_end));
	put_bytes(writer, text, length);
	writer->owed_end = end;
	writer->last_is_empty = !length;
}

static void add_line(struct writer *writer, const char *text)
{
	put_line(writer, text, strlen(text), writer->new_end);
	append(&writer->result.changes, "+%s\n", text);
}

static void add_as_comment(struct writer *writer, const char *text, size_t length)
{
	char *comment = format("#%.*s", (int)length, text);

	add_line(writer, comment);
	free(comment);
}

static void keep_line(struct writer *writer, const struct config_line *line)
{
	put_line(writer, writer->config->text + line->start, line->end - line->start,
		 line->line_end);
}

/*
 * Returns whether a dtparam line has any of the block's words. *@others is then a line with the
 * rest of its words, or an empty one.
 */
static bool split_parameters(const struct config_line *line, const struct config_block *block,
			     char **others)
{
	bool has_ours = false;

	for (const char *word = line->value; *word;) {
		int length = (int)strcspn(word, ",");

		if (config_block_owns(block, word))
			has_ours = true;
		else
			append(others, "%s%.*s", **others ? "," : "dtparam=", length, word);
		word += length;
		if (*word == ',')
			word++;
	}
	return has_ours;
}

/* Writes what is left of a line without the block's words: other parameters, or a comment. */
static void strip_line(struct writer *writer, const struct config_line *line,
		       const struct config_block *block)
{
	const char *text = writer->config->text + line->start;
	const char *comment = writer->config->text + line->comment;
	size_t length = line->end - line->start;
	bool has_ours = line->kind == LINE_OVERLAY;
	char *rest = format("%s", "");

	writer->new_end = line->line_end;
	if (line->kind == LINE_PARAMETERS)
		has_ours = split_parameters(line, block, &rest);
	if (!has_ours) {
		keep_line(writer, line);
		free(rest);
		return;
	}

	if (!*rest)
		comment += strspn(comment, BLANKS);
	append(&rest, "%.*s", (int)(text + length - comment), comment);
	append(&writer->result.changes, "-%.*s\n", (int)length, text);

	/* A stock line stays whole as a comment, so its own comment need not stand alone too. */
	if (block->stock)
		add_as_comment(writer, text, length);
	if (*rest && !(block->stock && *rest == '#'))
		add_line(writer, rest);
	free(rest);
}

static void add_display(struct writer *writer, const struct display_config *display)
{
	char *lines = display_config_lines(display);

	for (char *rest = lines; rest;)
		add_line(writer, strsep(&rest, "\n"));
	free(lines);
}

static bool line_is(const struct config *config, size_t index, const char *text)
{
	const struct config_line *line = &config->lines[index];

	return is_word(text, config->text + line->start, line->end - line->start);
}

/* Takes out an [all] of ours, with its note, if nothing follows it any more. */
static void drop_own_filter(struct rewritten *result)
{
	struct config config;
	size_t note;

	config_parse(&config, result->text, result->size);
	note = config.count - 2;
	if (config.count >= 2 && line_is(&config, note, FILTER_NOTE) &&
	    line_is(&config, note + 1, "[all]")) {
		append(&result->changes, "-" FILTER_NOTE "\n-[all]\n");
		if (result->text[result->size - 1] == '\n' || !note)
			result->size = config.lines[note].start;
		else
			result->size = config.lines[note - 1].end;
		result->text[result->size] = '\0';
	}
	config_free(&config);
}

/*
 * Returns the text of @config without the lines of the display @from. Those of @to, unless that is
 * NULL, take the place of the first that every model read and that is below its bus's overlay, or
 * else come at the end.
 */
struct rewritten config_rewrite(const struct config *config, const struct display_config *from,
				const struct display_config *to)
{
	struct writer writer = { config, .owed_end = "", .new_end = config->line_end };
	bool to_place = to;
	size_t at = 0;

	/* What comes before the first line is a byte-order mark. */
	put_bytes(&writer, config->text, config->count ? config->lines[0].start : config->size);
	for_each_block(block, config) {
		if (!config_block_is(&block, from) || (!to && block.stock))
			continue;

		for (; at < block.first; at++)
			keep_line(&writer, &config->lines[at]);
		strip_line(&writer, &config->lines[at], &block);
		if (to_place && !config->lines[at].filter && !bus_is_made_from(config, at, to)) {
			add_display(&writer, to);
			to_place = false;
		}
		for (at++; at < block.end; at++)
			strip_line(&writer, &config->lines[at], &block);
	}
	for (; at < config->count; at++)
		keep_line(&writer, &config->lines[at]);

	if (to_place && config->may_end_filtered) {
		add_line(&writer, FILTER_NOTE);
		add_line(&writer, "[all]");
	}
	if (to_place)
		add_display(&writer, to);
	if (!config->count || config->text[config->size - 1] == '\n' || writer.last_is_empty)
		put_bytes(&writer, writer.owed_end, strlen(writer.owed_end));
	if (!to && writer.result.changes)
		drop_own_filter(&writer.result);
	return writer.result;
}
