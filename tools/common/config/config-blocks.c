// SPDX-License-Identifier: GPL-2.0
/* Finds the lines of a config.txt that set up a display, and reads the display from them. */

#include <stdlib.h>
#include <string.h>

#include "../base/strutils.h"
#include "../display/words.h"
#include "config-blocks.h"

/* The stock overlay for a backpack gives the bits of its port as pin_rs and so on. */
static bool is_expander_pin(const struct config_block *block, const char *word)
{
	return block->stock && block->overlay == OVERLAY_I2C && starts_with(word, "pin_");
}

/*
 * Returns whether @word, which a comma may end, is a parameter of the block's overlay. A dtparam
 * line may also set the board's own, such as audio=on.
 */
bool config_block_owns(const struct config_block *block, const char *word)
{
	word += strspn(word, "=" BLANKS);
	for_each_parameter(parameter, block->overlay)
		if (is_word(parameter->name, word, strcspn(word, "=," BLANKS)))
			return true;
	return is_expander_pin(block, word);
}

static void add_word(struct config_block *block, const char *word, size_t length)
{
	char *copy;

	if (!length)
		return;

	copy = format("%.*s", (int)length, word);
	block->words = grow_array(block->words, block->count + 1, sizeof(*block->words));
	block->words[block->count++] = copy;
	if (!strncmp(copy, "label=", strlen("label=")))
		block->label = copy + strlen("label=");
}

/* Adds the words that commas separate: @all of them, or only those that the overlay has. */
static void add_words(struct config_block *block, const char *words, bool all)
{
	while (*words) {
		size_t length;

		words += strspn(words, BLANKS);
		length = strcspn(words, ",");
		if (all || config_block_owns(block, words))
			add_word(block, words, length);
		words += length;
		if (*words == ',')
			words++;
	}
}

static bool loads(const struct config_line *line, const char *overlay)
{
	return line->kind == LINE_OVERLAY && overlay &&
	       is_word(overlay, line->value, strcspn(line->value, ",:" BLANKS));
}

/* Returns whether @line loads a display's overlay, and if so starts @block with it. */
static bool start_block(struct config_block *block, const struct config_line *line)
{
	for (enum overlay overlay = 0; overlay < OVERLAYS; overlay++) {
		bool stock = loads(line, overlays[overlay].stock_name);
		const char *separator;

		if (!stock && !loads(line, overlays[overlay].name))
			continue;

		block->overlay = overlay;
		block->stock = stock;
		block->filtered = line->filter;
		separator = strpbrk(line->value, ",:");
		if (separator)
			add_words(block, separator + 1, true);
		return true;
	}
	return false;
}

static void continue_block(struct config_block *block, const struct config_line *first,
			   const struct config_line *line)
{
	unsigned int count_before = block->count;

	if (line->kind == LINE_PARAMETERS)
		add_words(block, line->value, false);
	if (block->count == count_before)
		return;

	if (line->filter)
		block->filtered = true;
	if (line->filter != first->filter)
		block->mixed = true;
}

/*
 * Moves @block, which starts zeroed, on to the next display in @config. Returns false if there is
 * none. It frees the words of the block before.
 */
bool config_next_block(const struct config *config, struct config_block *block)
{
	const struct config_line *lines = config->lines;
	struct config_block before = *block;

	*block = (struct config_block){ .first = before.end };
	while (before.count)
		free(before.words[--before.count]);
	free(before.words);

	while (block->first < config->count && !start_block(block, &lines[block->first]))
		block->first++;
	if (block->first >= config->count)
		return false;

	block->end = block->first + 1;
	while (block->end < config->count && lines[block->end].kind != LINE_OVERLAY)
		continue_block(block, &lines[block->first], &lines[block->end++]);
	return true;
}

/* Returns whether the block is about @display: it is if it has that overlay and that label. */
bool config_block_is(const struct config_block *block, const struct display_config *display)
{
	return display_is_named(display, block->overlay, block->label);
}

/* Applies the block's words to @display. Returns the first that is not valid, or NULL. */
const char *config_block_apply(const struct config_block *block, struct display_config *display)
{
	const char *bad = NULL;

	for (unsigned int i = 0; i < block->count; i++) {
		/* A copy, since the display outlives the block. */
		char *word = format("%s", block->words[i]);

		if (is_expander_pin(block, word))
			continue;
		if (display_assign(display, word) && !bad)
			bad = word;
	}
	return bad;
}

static long expander_bit(const struct config_block *block, const char *name, long usual)
{
	for (unsigned int i = block->count; i--;)
		if (!strncmp(block->words[i], name, strlen(name)))
			return strtol(block->words[i] + strlen(name), NULL, 0);
	return usual;
}

/* Returns the backpack that has the bits of a stock overlay's line, or NULL if none has. */
const struct lcd_backpack_wiring *config_block_backpack(const struct config_block *block)
{
	const struct lcd_backpack_wiring *known;

	for (unsigned int i = 0; (known = lcd_backpack_at(i)); i++)
		if (expander_bit(block, "pin_rs=", 0) == known->rs &&
		    expander_bit(block, "pin_en=", 2) == known->enable &&
		    expander_bit(block, "pin_bl=", 3) == known->light &&
		    expander_bit(block, "pin_d4=", 4) == known->db4 &&
		    expander_bit(block, "pin_d5=", 5) == known->db4 + 1 &&
		    expander_bit(block, "pin_d6=", 6) == known->db4 + 2 &&
		    expander_bit(block, "pin_d7=", 7) == known->db4 + 3)
			break;
	return known;
}

/* Returns the display that the block sets up. A word that is not valid is left out. */
struct display_config config_block_display(const struct config_block *block)
{
	struct display_config display = display_new(block->overlay);
	const struct lcd_backpack_wiring *backpack;

	config_block_apply(block, &display);
	if (!block->stock || block->overlay != OVERLAY_I2C)
		return display;

	backpack = config_block_backpack(block);
	if (backpack && backpack != display.backpack) {
		display.backpack = backpack;
		display_mark_given(&display, &display.backpack);
	}
	return display;
}
