// SPDX-License-Identifier: GPL-2.0
/* lcd-setup's reader: an edit leaves one line for all models, and a second changes nothing. */

#include "../../tools/common/config/config-blocks.h"
#include "../../tools/common/display/words.h"
#include "../../tools/lcd-setup/config/rewrite.h"
#include "fuzz.h"

static struct display_config display;

/* Returns NULL if the text is refused. */
static char *edited(const char *text, size_t size, bool remove)
{
	struct rewritten result = {};
	struct config config;

	if (!config_parse(&config, text, size))
		result = config_rewrite(&config, &display, remove ? NULL : &display);
	free(result.changes);
	config_free(&config);
	return result.text;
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
		if (config_block_is(&block, &display)) {
			assert(!block.filtered && block.count == display.given_count);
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

	display = display_new(OVERLAY_GPIO);
	display_assign(&display, "rom=a02");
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
