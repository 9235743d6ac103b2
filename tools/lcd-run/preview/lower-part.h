/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PREVIEW_LOWER_PART_H
#define AUXLCD_LCD_RUN_PREVIEW_LOWER_PART_H

#include <linux/types.h>
#include <stdio.h>

/**
 * struct lower_part - the lines of a terminal below the display, which a program takes for all
 * @above: how many lines the display has
 * @lines: how many the terminal has
 * @held: a sequence or a character that is not whole yet
 * @held_count: its bytes
 * @has_damaged: the program has erased the display, which must be drawn again
 */
struct lower_part {
	unsigned int above;
	unsigned int lines;
	char held[64];
	size_t held_count;
	bool has_damaged;
};

void lower_part_enter(const struct lower_part *part, FILE *out);
void lower_part_pass(struct lower_part *part, const char *bytes, size_t count, FILE *out);

#endif
