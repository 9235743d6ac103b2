// SPDX-License-Identifier: GPL-2.0
/* Makes the new text of a config.txt. Every byte that is not ours stays. */

#include <stdlib.h>
#include <string.h>

#include "../common/cli.h"
#include "../common/config-text.h"

/* It marks an [all] as ours, so that one that was there before is never taken out. */
#define FILTER_NOTE	"# lcd-setup added this [all], so that every model loads the display."

/* A line end is written only when another line follows, so that the file ends as it did. */
struct writer {
	const struct config *config;
	FILE *out;
	FILE *changes;
	const char *owed_end;
	const char *new_end; /* for added lines: that of the line they replace */
	bool last_is_empty; /* without its end, that line would be lost */
};

static void put_line(struct writer *writer, const char *text, size_t length, const char *end)
{
	fprintf(writer->out, "%s%.*s", writer->owed_end, (int)length, text);
	writer->owed_end = end;
	writer->last_is_empty = !length;
}

static void add_line(struct writer *writer, const char *text)
{
	put_line(writer, text, strlen(text), writer->new_end);
	fprintf(writer->changes, "+%s\n", text);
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

/* What is left of a line once our words are gone: other parameters, or a comment. */
static void strip_line(struct writer *writer, const struct config_line *line,
		       const struct config_block *block)
{
	const char *text = writer->config->text + line->start;
	size_t length = line->end - line->start;
	const char *comment = writer->config->text + line->comment;
	char *others = format("%s", "");
	bool ours = line->kind == LINE_OVERLAY;

	writer->new_end = line->line_end;
	for (const char *word = line->value; line->kind == LINE_PARAMETERS && *word;) {
		int size = (int)strcspn(word, ",");

		if (config_block_owns(block, word))
			ours = true;
		else
			append(&others, "%s%.*s", *others ? "," : "dtparam=", size, word);
		word += size + !!word[size];
	}

	if (ours) {
		comment += *others ? 0 : strspn(comment, BLANKS);
		append(&others, "%.*s", (int)(text + length - comment), comment);
		fprintf(writer->changes, "-%.*s\n", (int)length, text);
		if (block->stock)
			add_as_comment(writer, text, length);
		if (*others && !(block->stock && *others == '#'))
			add_line(writer, others);
	} else {
		keep_line(writer, line);
	}
	free(others);
}

static void add_overlay(struct writer *writer, const struct overlay_use *use)
{
	char *lines = overlay_lines(use);

	for (char *rest = lines; rest;)
		add_line(writer, strsep(&rest, "\n"));
	free(lines);
}

/* Puts @use in the place of its display's lines, or else at the end. @changes gets a diff. */
void config_rewrite(const struct config *config, const struct overlay_use *use, bool remove,
		    FILE *out, FILE *changes)
{
	struct writer writer = { config, out, changes, "", config->line_end };
	struct config_block block = {};
	bool placed = remove;
	size_t at = 0;

	fwrite(config->text, 1, config->count ? config->lines[0].start : config->size, out);
	while (config_next_block(config, &block)) {
		if (!config_block_is(&block, use->overlay, overlay_text(use, "label"), !remove))
			continue;

		for (; at < block.first; at++)
			keep_line(&writer, &config->lines[at]);
		strip_line(&writer, &config->lines[at], &block);
		if (!placed && !config->lines[at].filter) {
			add_overlay(&writer, use);
			placed = true;
		}
		for (at++; at < block.end; at++)
			strip_line(&writer, &config->lines[at], &block);
	}
	for (; at < config->count; at++)
		keep_line(&writer, &config->lines[at]);

	if (!placed && config->may_end_filtered) {
		add_line(&writer, FILTER_NOTE);
		add_line(&writer, "[all]");
	}
	if (!placed)
		add_overlay(&writer, use);
	if (!config->count || config->text[config->size - 1] == '\n' || writer.last_is_empty)
		fputs(writer.owed_end, out);
}

static bool line_is(const struct config *config, size_t index, const char *text)
{
	const struct config_line *line = &config->lines[index];

	return is_word(text, config->text + line->start, line->end - line->start);
}

/* Returns the size of @text without an [all] of ours that nothing follows any more. */
size_t config_drop_own_filter(const char *text, size_t size, FILE *changes)
{
	struct config config;
	size_t note;

	config_parse(&config, text, size);
	note = config.count - 2;
	if (config.count >= 2 && line_is(&config, note, FILTER_NOTE) &&
	    line_is(&config, note + 1, "[all]")) {
		fputs("-" FILTER_NOTE "\n-[all]\n", changes);
		size = text[size - 1] == '\n' || !note ? config.lines[note].start :
							 config.lines[note - 1].end;
	}
	config_free(&config);
	return size;
}
