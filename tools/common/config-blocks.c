// SPDX-License-Identifier: GPL-2.0
/* Finds the lines of a config.txt that set up a display. */

#include <stdlib.h>
#include <string.h>

#include "../../driver/bus/backpack.h"
#include "../common/cli.h"
#include "config-text.h"

static const char *const stock_overlays[] = {
	[OVERLAY_GPIO] = "hd44780-lcd",
	[OVERLAY_I2C] = "hd44780-i2c-lcd",
};

static bool is_expander_pin(const struct config_block *block, const char *word)
{
	return block->stock && block->overlay == OVERLAY_I2C && starts_with(word, "pin_");
}

/* A dtparam line may also set the board's own parameters, such as audio=on. */
bool config_block_owns(const struct config_block *block, const char *word)
{
	word += strspn(word, "=" BLANKS);
	for (struct parameter parameter = {}; parameter_next(block->overlay, &parameter);)
		if (is_word(parameter.name, word, strcspn(word, "=," BLANKS)))
			return true;
	return is_expander_pin(block, word) || (block->stock && starts_with(word, "i2c-path"));
}

static void add_words(struct config_block *block, const char *words, bool all)
{
	for (size_t length; *words; words += length + !!words[length]) {
		words += strspn(words, BLANKS);
		length = strcspn(words, ",");
		if (!length || block->count == BLOCK_WORDS ||
		    !(all || config_block_owns(block, words)))
			continue;

		block->words[block->count] = format("%.*s", (int)length, words);
		if (!strncmp(words, "label=", strlen("label=")))
			block->label = block->words[block->count] + strlen("label=");
		block->count++;
	}
}

static bool names(const char *value, const char *name)
{
	return is_word(name, value, strcspn(value, ",:" BLANKS));
}

static bool start_block(struct config_block *block, const struct config_line *line)
{
	for (size_t i = 0; line->kind == LINE_OVERLAY && i < OVERLAY_COUNT; i++) {
		const char *rest = line->value + strcspn(line->value, ",:");

		block->overlay = i;
		block->stock = i < ARRAY_SIZE(stock_overlays) &&
			       names(line->value, stock_overlays[i]);
		if (block->stock || names(line->value, overlay_names[i])) {
			block->filtered = line->filter;
			add_words(block, rest + !!*rest, true);
			return true;
		}
	}
	return false;
}

/* Start with a zeroed block. Each call frees the words of the last. */
bool config_next_block(const struct config *config, struct config_block *block)
{
	while (block->count)
		free(block->words[--block->count]);
	*block = (struct config_block){ .first = block->end };

	while (block->first < config->count && !start_block(block, &config->lines[block->first]))
		block->first++;
	for (block->end = block->first + 1; block->end < config->count; block->end++) {
		const struct config_line *line = &config->lines[block->end];
		unsigned int before = block->count;

		if (line->kind == LINE_OVERLAY)
			break;
		if (line->kind == LINE_PARAMETERS)
			add_words(block, line->value, false);
		if (block->count > before) {
			block->filtered |= !!line->filter;
			block->mixed |= line->filter != config->lines[block->first].filter;
		}
	}
	return block->first < config->count;
}

/* A display is known by its overlay and its label. */
bool config_block_is(const struct config_block *block, enum overlay overlay, const char *label,
		     bool or_stock)
{
	return block->overlay == overlay && (or_stock || !block->stock) &&
	       !strcmp(block->label ?: "", label ?: "");
}

/* Adds the block's words to @use. Returns the first that is not valid, if any. */
const char *config_block_take(const struct config_block *block, struct overlay_use *use)
{
	const char *bad = NULL;

	use->overlay = block->overlay;
	for (unsigned int i = 0; i < block->count; i++) {
		char *word = format("%s", block->words[i]);

		if (!is_expander_pin(block, word) && overlay_assign(use, word))
			bad = bad ?: word;
	}
	return bad;
}

static long pin(const struct config_block *block, const char *name, long unnamed)
{
	for (unsigned int i = block->count; i--;)
		if (!strncmp(block->words[i], name, strlen(name)))
			return strtol(block->words[i] + strlen(name), NULL, 0);
	return unnamed;
}

/* The stock overlay gives the expander's pins one by one. Returns our name for them, or NULL. */
const char *config_block_backpack(const struct config_block *block)
{
	for (unsigned int i = 0; i < BACKPACKS; i++) {
		const struct lcd_backpack_wiring *known = &lcd_backpack_wirings[i];

		if (pin(block, "pin_rs=", 0) == known->rs &&
		    pin(block, "pin_en=", 2) == known->enable &&
		    pin(block, "pin_bl=", 3) == known->light &&
		    pin(block, "pin_d4=", 4) == known->db4 &&
		    pin(block, "pin_d5=", 5) == known->db4 + 1 &&
		    pin(block, "pin_d6=", 6) == known->db4 + 2 &&
		    pin(block, "pin_d7=", 7) == known->db4 + 3)
			return lcd_backpack_names[i];
	}
	return NULL;
}
