// SPDX-License-Identifier: GPL-2.0
/* From the words that people try to an overlay's own. */

#include <ctype.h>
#include <string.h>

#include "cli.h"
#include "pinout.h"
#include "display-args.h"

static const struct {
	const char *name;
	const char *parameters;
} tutorials[] = {
	/* "Drive a 16x2 LCD with the Raspberry Pi", since January 2019. */
	{ "adafruit", "pin_rs=22,pin_en=17,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18" },
	/* Raspberry Pi Spy's "16x2 LCD Module Control Using Python". */
	{ "pi-spy", "pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18" },
	/* Its "Getting Started", which counts header pins. */
	{ "rplcd", "pin_rs=22,pin_rw=24,pin_en=23,pin_d4=9,pin_d5=25,pin_d6=11,pin_d7=8" },
};

/* Other programs' names, which no slip of the fingers would lead to. */
static const char *const other_names[][2] = {
	{ "width|cols|columns", "display_width" }, { "height|rows|lines", "display_height" },
	{ "address", "addr" }, { "port", "bus" }, { "e|enable", "pin_en" },
	{ "backlight", "pin_bl" }, { "charmap", "rom" },
};

static void add(struct words *words, const char *word)
{
	if (words->count == ARRAY_SIZE(words->list))
		die_usage("too many parameters");
	words->list[words->count++] = word;
}

static void add_size(struct words *words, const char *size)
{
	unsigned int columns, rows;

	size_or_die(size, &columns, &rows);
	add(words, format("display_width=%u", columns));
	add(words, format("display_height=%u", rows));
}

static void name_overlay(struct words *words, const char *name)
{
	int overlay = overlay_find(name);
	struct guess guess = { name };

	for (enum overlay other = 0; overlay < 0 && other < OVERLAY_COUNT; other++)
		guess_offer(&guess, overlay_names[other]);
	if (guess.word)
		die_usage("there is no overlay \"%s\": did you mean %s?", name, guess.word);
	if (overlay < 0)
		die_usage("there is no overlay \"%s\"", name);
	if (words->has_overlay && (int)words->overlay != overlay)
		die_usage("%s and %s are two displays: name one", overlay_names[words->overlay],
			  name);
	words->has_overlay = true;
	words->overlay = overlay;
}

static const char *tutorial_or_die(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(tutorials); i++)
		if (!strcasecmp(name, tutorials[i].name))
			return tutorials[i].parameters;
	die_usage("--like takes adafruit, pi-spy or rplcd, not \"%s\"", name);
}

void words_option(struct words *words, const char *name, const char *value)
{
	if (!strcmp(name, "board")) {
		words->board = true;
	} else if (!strcmp(name, "like")) {
		words->like = tutorial_or_die(value);
		name_overlay(words, overlay_names[OVERLAY_GPIO]);
	} else if (!strcmp(name, "size")) {
		add_size(words, value);
	} else if (!strcmp(name, "i2c")) {
		name_overlay(words, overlay_names[OVERLAY_I2C]);
		if (strcmp(value, "1") != 0)
			add(words, format("bus=%s", value));
	} else {
		add(words, format("%s%s=%s", strcmp(name, "addr") ? "pin_" : "", name, value));
	}
}

static bool is_value_of(enum overlay overlay, const char *name, const char *value)
{
	const struct parameter parameter = parameter_find(overlay, name);
	long number;

	return parameter_parse(&parameter, value, &number);
}

static void add_word(struct words *words, const char *word)
{
	if (starts_with(word, "dtoverlay="))
		name_overlay(words, word + strlen("dtoverlay="));
	else if (starts_with(word, "auxlcd"))
		name_overlay(words, word);
	else if (!strcasecmp(word, "i2c"))
		name_overlay(words, overlay_names[OVERLAY_I2C]);
	else if (starts_with(word, "0x"))
		add(words, format("addr=%s", word));
	else if (isdigit((unsigned char)*word) && strpbrk(word, "xX"))
		add_size(words, word);
	else if (word_index("0802|1601|1602|1604|2002|2004|4002|4004", word) >= 0)
		add_size(words, format("%.2sx%s", word, word + 2));
	else if (is_value_of(OVERLAY_I2C, "addr", format("0x%s", word)))
		add(words, format("addr=0x%s", word));
	else if (is_value_of(OVERLAY_I2C, "module", word) ||
		 is_value_of(OVERLAY_GPIO, "module", word))
		add(words, format("module=%s", word));
	else
		add(words, word);
}

/* A comma after it would be taken for a part of its text, and must be refused. */
static bool is_message(const char *text)
{
	const char *suffix = strstr(text, "_message=");

	return suffix && suffix < text + strcspn(text, ",");
}

/* As separate words, or as the line that lcd-bringup prints. */
void words_add(struct words *words, char **args)
{
	for (; *args; args++)
		for (char *rest = *args; rest;)
			add_word(words, strsep(&rest, is_message(rest) ? "" : ","));
}

/* Both overlays for character modules have "module", so there its value tells. */
static bool has_word(enum overlay overlay, const char *word)
{
	const struct parameter parameter = parameter_find(overlay, word);
	long number;

	if (parameter.name && starts_with(word, "module="))
		return parameter_parse(&parameter, word + strlen("module="), &number);
	return parameter.name;
}

/* Returns the mask of those @candidates that have all of the parameters. */
unsigned int words_fit(const struct words *words, unsigned int candidates)
{
	for (enum overlay overlay = 0; overlay < OVERLAY_COUNT; overlay++)
		for (unsigned int i = 0; i < words->count; i++)
			if (!has_word(overlay, words->list[i]))
				candidates &= ~BIT(overlay);
	return candidates;
}

static void suggest_name_or_return(enum overlay overlay, const char *word)
{
	int length = (int)strcspn(word, "=");
	const char *name = format("%.*s", length, word);
	struct guess guess = { word }, pin = { format("pin_%s", name) };

	for (enum overlay other = 0; other < OVERLAY_COUNT; other++)
		if (parameter_find(other, word).name && strcmp(name, "backlight") != 0)
			die_usage("the overlay %s has no parameter \"%s\": did you mean %s %s?",
				  overlay_names[overlay], name, overlay_names[other], word);

	for (struct parameter parameter = {}; parameter_next(overlay, &parameter);) {
		guess_offer(&guess, parameter.name);
		guess_offer(&pin, parameter.name);
	}
	if (pin.word && pin.distance <= 1)
		guess.word = pin.word;
	for (size_t i = 0; i < ARRAY_SIZE(other_names); i++)
		if (word_index(other_names[i][0], name) >= 0)
			guess.word = other_names[i][1];
	if (!strcmp(name, "size") && word[length])
		die_usage("there is no parameter \"size\": did you mean %s?", word + length + 1);
	if (guess.word)
		die_usage("the overlay %s has no parameter \"%s\": did you mean %s%s?",
			  overlay_names[overlay], name, guess.word, word + length);
}

static const char *as_gpio(const char *name, const char *value, bool board)
{
	long number;

	if (starts_with(value, "gpio"))
		return value + strlen("gpio");
	if (!parse_integer(value, &number))
		return value;

	if (board && header_gpio(number) == UNSET)
		die_usage("%s: header pin %ld is no GPIO; count the pins again", name, number);
	if (!board && number >= HEADER_GPIOS && number <= HEADER_PINS)
		die_usage("%s must be a GPIO number from 0 to 27: for header pin %ld, add --board",
			  name, number);
	return board ? format("%ld", header_gpio(number)) : value;
}

/* i2cdetect prints an address in hexadecimal without 0x. One that is valid as decimal stays so. */
static const char *as_address(const struct parameter *parameter, const char *value)
{
	const char *hexadecimal = format("0x%s", value);
	long number, other;

	if (!parameter_parse(parameter, hexadecimal, &other))
		return value;
	if (!parameter_parse(parameter, value, &number))
		return hexadecimal;
	printf("%s=%s is decimal, and means 0x%02lx. For i2cdetect's %s, write 0x%s.\n",
	       parameter->name, value, number, value, value);
	return value;
}

/* With @board, a pin's number is that on the header. */
void words_assign_or_die(struct overlay_use *use, const char *word, bool board)
{
	const struct parameter parameter = parameter_find(use->overlay, word);
	enum overlay other = use->overlay == OVERLAY_GPIO ? OVERLAY_I2C : OVERLAY_GPIO;
	const char *value = strchr(word, '=');
	long number;

	if (parameter.name && !has_word(use->overlay, word) && has_word(other, word))
		die_usage("%s is not for the overlay %s: did you mean %s %s?", word,
			  overlay_names[use->overlay], overlay_names[other], word);
	if (!parameter.name)
		suggest_name_or_return(use->overlay, word);
	else if (!value && !parameter_parse(&parameter, NULL, &number))
		die_usage("%s must be %s: write %s=VALUE, with no blank", word,
			  parameter_values(&parameter), word);
	else if (value && parameter_is_pin(&parameter))
		word = format("%s=%s", parameter.name, as_gpio(parameter.name, value + 1, board));
	else if (value && parameter.kind == ADDRESS)
		word = format("%s=%s", parameter.name, as_address(&parameter, value + 1));
	else if (value && parameter.kind == ANY_ADDRESS && !starts_with(value, "=0x"))
		word = format("%s=0x%s", parameter.name, value + 1);
	overlay_assign_or_die(use, word);
}

struct overlay_use words_use_or_die(const struct words *words, enum overlay overlay)
{
	struct overlay_use use = { overlay };

	for (char *rest = words->like ? format("%s", words->like) : NULL; rest;)
		overlay_assign_or_die(&use, strsep(&rest, ","));
	for (unsigned int i = 0; i < words->count; i++)
		words_assign_or_die(&use, words->list[i], words->board);
	return use;
}
