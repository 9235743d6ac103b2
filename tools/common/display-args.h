/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_DISPLAY_ARGS_H
#define AUXLCD_TOOLS_DISPLAY_ARGS_H

#include "display.h"

#define WORD_OPTION(name)	{ name, required_argument, NULL, 'W' }
#define WORD_OPTIONS \
	WORD_OPTION("rs"), WORD_OPTION("rw"), WORD_OPTION("en"), WORD_OPTION("en2"), \
	WORD_OPTION("bl"), WORD_OPTION("d0"), WORD_OPTION("d1"), WORD_OPTION("d2"), \
	WORD_OPTION("d3"), WORD_OPTION("d4"), WORD_OPTION("d5"), WORD_OPTION("d6"), \
	WORD_OPTION("d7"), WORD_OPTION("size"), WORD_OPTION("i2c"), WORD_OPTION("addr"), \
	WORD_OPTION("like"), { "board", no_argument, NULL, 'W' }

#define WORDS_USAGE \
	"How it is wired, in these ways or in the overlay's own words, such as pin_rs=20:\n" \
	"  20x4, --size 20x4  the module's size\n" \
	"  i2c, --i2c BUS   a backpack; addr=3f or --addr 3f says where\n" \
	"  --rs, --en, --rw, --en2, --bl, --d0 to --d7 GPIO\n" \
	"  --board          those numbers are header pins, from 1 to 40\n" \
	"  --like NAME      the pins of a tutorial: adafruit, pi-spy or rplcd\n"

/* A display as the user describes it, gathered until its overlay is known. */
struct words {
	bool has_overlay;
	enum overlay overlay;
	bool board;
	const char *like;	/* that tutorial's parameters, joined by commas */
	const char *list[PARAMETERS_MAX];
	unsigned int count;
};

void words_option(struct words *words, const char *name, const char *value);
void words_add(struct words *words, char **args);
unsigned int words_fit(const struct words *words, unsigned int candidates);
void words_assign_or_die(struct overlay_use *use, const char *word, bool board);
struct overlay_use words_use_or_die(const struct words *words, enum overlay overlay);

#endif
