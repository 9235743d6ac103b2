/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_ARGUMENTS_H
#define AUXLCD_COMMON_DISPLAY_ARGUMENTS_H

#include <getopt.h>

#include "display.h"

/* The value of each option that is for display_args_option_or_die(). */
#define DISPLAY_OPTION	'W'

#define VALUE_OPTION(name)	{ name, required_argument, NULL, DISPLAY_OPTION }
#define DISPLAY_OPTIONS \
	VALUE_OPTION("rs"), VALUE_OPTION("rw"), VALUE_OPTION("en"), VALUE_OPTION("en2"), \
	VALUE_OPTION("bl"), VALUE_OPTION("d0"), VALUE_OPTION("d1"), VALUE_OPTION("d2"), \
	VALUE_OPTION("d3"), VALUE_OPTION("d4"), VALUE_OPTION("d5"), VALUE_OPTION("d6"), \
	VALUE_OPTION("d7"), VALUE_OPTION("size"), VALUE_OPTION("addr"), VALUE_OPTION("like"), \
	{ "i2c", optional_argument, NULL, DISPLAY_OPTION }, \
	{ "board", no_argument, NULL, DISPLAY_OPTION }

#define DISPLAY_USAGE \
	"How it is wired, in these ways or in the overlay's own words, such as pin_rs=20:\n" \
	"  20x4, --size 20x4  the module's size\n" \
	"  i2c, --i2c [BUS] a backpack; addr=3f or --addr 3f says where\n" \
	"  --rs, --en, --rw, --en2, --bl, --d0 to --d7 GPIO\n" \
	"  --board          those numbers are header pins, from 1 to 40\n" \
	"  --like NAME      the pins of a tutorial: adafruit, pi-spy or rplcd\n"

/**
 * struct display_args - what a command line says of a display, kept until its overlay is known
 * @has_overlay: it has named one
 * @overlay: that one
 * @header_pins: its pins' numbers are those on the header, and not GPIOs
 * @tutorial: the parameters of --like, joined by commas; or NULL
 * @words: the other parameters, as NAME=VALUE or a bare name
 * @count: how many
 */
struct display_args {
	bool has_overlay;
	enum overlay overlay;
	bool header_pins;
	const char *tutorial;
	const char *words[PARAMETERS_MAX];
	unsigned int count;
};

bool display_args_is_bus(const char *value);
void display_args_option_or_die(struct display_args *args, const char *name, const char *value);
void display_args_add_or_die(struct display_args *args, char **arguments);
unsigned int display_args_fitting(const struct display_args *args);
void display_assign_typed_or_die(struct display_config *display, const char *word,
				 bool header_pins);
struct display_config display_from_args_or_die(const struct display_args *args,
					       enum overlay overlay);

#endif
