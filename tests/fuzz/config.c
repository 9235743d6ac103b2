// SPDX-License-Identifier: GPL-2.0
/* lcd-setup's reader: an edit leaves one line for all models, and a second changes nothing. */

#include "../../tools/common/cli.h"
#include "../../tools/common/config-text.h"
#include "fuzz.h"

void print_usage(void)
{
}

static struct overlay_use use;

/* Returns NULL if the text is refused. */
static char *edited(const char *text, size_t size, bool remove)
{
	char *result = NULL, *changes;
	size_t result_size, changes_size;
	struct config config;

	if (!config_parse(&config, text, size)) {
		FILE *out = open_memstream(&result, &result_size);
		FILE *log = open_memstream(&changes, &changes_size);

		config_rewrite(&config, &use, remove, out, log);
		fclose(out);
		fclose(log);
		free(changes);
	}
	config_free(&config);
	return result;
}

static void check_lines(const char *before, const char *after)
{
	struct config_block block = {};
	struct config old, new;
	unsigned int ours = 0;
	size_t at = 0;

	assert(!config_parse(&old, before, strlen(before)));
	assert(!config_parse(&new, after, strlen(after)));
	while (config_next_block(&new, &block)) {
		if (config_block_is(&block, use.overlay, NULL, true)) {
			assert(!block.filtered && block.count == use.count);
			ours++;
		}
	}
	assert(ours == 1);

	for (const struct config_line *line = old.lines; line < old.lines + old.count; line++) {
		size_t length = line->end - line->start;

		if (line->kind == LINE_OVERLAY || line->kind == LINE_PARAMETERS)
			continue;
		while (at < new.count && (new.lines[at].end - new.lines[at].start != length ||
					  memcmp(after + new.lines[at].start, before + line->start,
						 length)))
			at++;
		assert(at < new.count);
		at++;
	}
	config_free(&old);
	config_free(&new);
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	char *text = calloc(1, size + 1);
	char *once, *twice;

	overlay_assign(&use, "rom=a02");
	memcpy(text, bytes, size);
	free(edited(text, size, true));
	once = edited(text, size, false);
	if (once) {
		check_lines(text, once);
		twice = edited(once, strlen(once), false);
		assert(twice && !strcmp(once, twice));
		free(twice);
	}
	free(once);
	free(text);
	return 0;
}
