// SPDX-License-Identifier: GPL-2.0
/* Reads a display from a command line, in the overlay's words or in those that people try. */

#include <ctype.h>
#include <string.h>

#include "../base/errors.h"
#include "../base/guess.h"
#include "../base/numbers.h"
#include "../base/strutils.h"
#include "arguments.h"
#include "markings.h"
#include "values.h"
#include "words.h"

#define MODULE_ROWS_MAX	4

/* As many bare numbers as a module has data lines are a list of pins. */
#define PIN_LIST_MIN	4

static const struct {
	const char *name;
	const char *parameters;
} tutorials[] = {
	/* "Drive a 16x2 LCD with the Raspberry Pi", since January 2019. */
	{ "adafruit", "pin_rs=22,pin_en=17,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18" },
	/* Raspberry Pi Spy's "16x2 LCD Module Control Using Python". */
	{ "pi-spy", "pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18" },
	/* RPLCD's "Getting Started", which counts header pins. */
	{ "rplcd", "pin_rs=22,pin_rw=24,pin_en=23,pin_d4=9,pin_d5=25,pin_d6=11,pin_d7=8" },
};

/* Other programs' names for our parameters, which no slip of the fingers would lead to. */
static const struct {
	const char *theirs;
	const char *ours;
} other_names[] = {
	{ "width|cols|columns", "display_width" }, { "height|rows|lines", "display_height" },
	{ "address", "addr" }, { "port", "bus" }, { "e|enable", "pin_en" },
	{ "charmap", "rom" },
};

/* The case of a value can only be settled once its parameter is known. */
static void add_or_die(struct display_args *args, const char *word)
{
	char *copy = format("%s", word);

	if (args->count == ARRAY_SIZE(args->words))
		die_usage("too many parameters");
	lower_until(copy, "=");
	args->words[args->count++] = copy;
}

static void add_size_or_die(struct display_args *args, const char *size)
{
	unsigned int columns, rows;

	size_or_die(size, &columns, &rows);
	if (rows > MODULE_ROWS_MAX && columns <= MODULE_ROWS_MAX)
		die_of_swapped_size(columns, rows);
	add_or_die(args, format("display_width=%u", columns));
	add_or_die(args, format("display_height=%u", rows));
}

static void set_overlay_or_die(struct display_args *args, enum overlay overlay)
{
	if (args->has_overlay && args->overlay != overlay)
		die_usage("%s and %s are two displays: name one", overlays[args->overlay].name,
			  overlays[overlay].name);
	args->has_overlay = true;
	args->overlay = overlay;
}

static enum overlay overlay_or_die(const char *name)
{
	struct guess guess = { name };
	enum overlay overlay;

	if (overlay_find(lower_case(name), &overlay))
		return overlay;

	for (overlay = 0; overlay < OVERLAYS; overlay++)
		guess_offer(&guess, overlays[overlay].name);
	if (guess.word)
		die_usage("there is no overlay \"%s\": did you mean %s?", name, guess.word);
	die_usage("there is no overlay \"%s\"", name);
}

static const char *tutorial_or_die(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(tutorials); i++)
		if (!strcasecmp(name, tutorials[i].name))
			return tutorials[i].parameters;
	die_usage("--like takes adafruit, pi-spy or rplcd, not \"%s\"", name);
}

/* As i2cdetect prints one: in hexadecimal, without 0x. */
static bool is_bare_address(const char *word)
{
	long address;

	return parse_integer(format("0x%s", word), &address) && is_module_address(address);
}

static void add_word_or_die(struct display_args *args, const char *word)
{
	const char *module = starts_with(word, "module=") ? word + strlen("module=") : word;

	if (starts_with(word, "dtoverlay="))
		set_overlay_or_die(args, overlay_or_die(word + strlen("dtoverlay=")));
	else if (starts_with(word, "auxlcd"))
		set_overlay_or_die(args, overlay_or_die(word));
	else if (!strcasecmp(word, "i2c"))
		set_overlay_or_die(args, OVERLAY_I2C);
	else if (starts_with(word, "0x"))
		add_or_die(args, format("addr=%s", word));
	else if (isdigit((unsigned char)*word) && (strpbrk(word, "xX") || strstr(word, "×")))
		add_size_or_die(args, word);
	else if (marking_size(word))
		add_size_or_die(args, marking_size(word));
	else if (is_bare_address(word))
		add_or_die(args, format("addr=0x%s", word));
	else if (marking_module(module))
		add_or_die(args, format("module=%s", marking_module(module)));
	else
		add_or_die(args, word);
}

/* Returns whether the first of the words in @text, which commas separate, sets a message. */
static bool starts_with_message(const char *text)
{
	const char *suffix = strcasestr(text, "_message=");

	return suffix && suffix < text + strcspn(text, ",");
}

/* Takes words that commas separate. It cuts @text up. */
static void add_words_or_die(struct display_args *args, char *text)
{
	/* A comma in a message stays in it, so that the message is refused and not cut. */
	while (text && !starts_with_message(text))
		add_word_or_die(args, strsep(&text, ","));
	if (text)
		add_word_or_die(args, text);
}

/* Returns whether the value of --i2c, which may be NULL, is a bus, and not an address or a size. */
bool display_args_is_bus(const char *value)
{
	long number;

	if (!value || marking_size(value))
		return false;
	if (parse_integer(value, &number))
		return !starts_with(value, "0x") || !is_module_address(number);
	return *value == '/' || !strcasecmp(value, "gpio");
}

static void add_i2c_or_die(struct display_args *args, const char *value)
{
	set_overlay_or_die(args, OVERLAY_I2C);
	if (!value || !strcmp(value, "1"))
		return;

	if (!display_args_is_bus(value))
		add_words_or_die(args, format("%s", value));
	else if (is_bare_address(value))
		die_usage("the overlay has no bus %s: did you mean --i2c 0x%s?", value, value);
	else
		add_or_die(args, format("bus=%s", value));
}

/* Takes one of DISPLAY_OPTIONS, by its long name. */
void display_args_option_or_die(struct display_args *args, const char *name, const char *value)
{
	if (!strcmp(name, "board")) {
		args->header_pins = true;
	} else if (!strcmp(name, "like")) {
		args->tutorial = tutorial_or_die(value);
		set_overlay_or_die(args, OVERLAY_GPIO);
	} else if (!strcmp(name, "size")) {
		add_size_or_die(args, value);
	} else if (!strcmp(name, "i2c")) {
		add_i2c_or_die(args, value);
	} else if (!strcmp(name, "addr")) {
		add_or_die(args, format("addr=%s", value));
	} else {
		add_or_die(args, format("pin_%s=%s", name, value));
	}
}

/* Returns the digits of a word such as 7 or GPIO7, or NULL for any other word. */
static const char *pin_digits(const char *word)
{
	if (starts_with(word, "gpio"))
		word += strlen("gpio");
	return *word && strlen(word) <= 2 && !word[strspn(word, "0123456789")] ? word : NULL;
}

/* Six pins are taken to be in the order of Arduino's LiquidCrystal and Adafruit's libraries. */
static const char *pin_list_advice(const char *const *pins, size_t count)
{
	if (count != 6)
		return "name each, as in pin_rs=20 pin_en=21 pin_d4=6, and so on to pin_d7";
	return format("did you mean pin_rs=%s,pin_en=%s,pin_d4=%s,pin_d5=%s,pin_d6=%s,pin_d7=%s?",
		      pins[0], pins[1], pins[2], pins[3], pins[4], pins[5]);
}

/* The numbers 20 to 27 are addresses too, of which the last counts, so those only get a warning. */
static void check_for_pin_list_or_die(char **arguments)
{
	const char *pins[PARAMETERS_MAX];
	bool all_are_addresses = true;
	size_t count = 0;

	for (; *arguments; arguments++) {
		char *rest = format("%s", *arguments);

		while (rest && !starts_with_message(rest) && count < ARRAY_SIZE(pins)) {
			const char *word = strsep(&rest, ",");

			if (!pin_digits(word))
				continue;
			pins[count++] = pin_digits(word);
			if (!is_bare_address(word))
				all_are_addresses = false;
		}
	}
	if (count < PIN_LIST_MIN)
		return;
	if (!all_are_addresses)
		die_usage("a list of pins does not say which is which: %s",
			  pin_list_advice(pins, count));
	hint("those numbers are taken as addresses on I2C. If they are pins, %s",
	     pin_list_advice(pins, count));
}

/* Takes the arguments after the options: separate words, or a line for config.txt. */
void display_args_add_or_die(struct display_args *args, char **arguments)
{
	check_for_pin_list_or_die(arguments);
	for (; *arguments; arguments++)
		add_words_or_die(args, *arguments);
}

/* Both overlays for character modules have "module", so there the value decides. */
static bool overlay_takes(enum overlay overlay, const char *word)
{
	const struct parameter *parameter = parameter_find(overlay, word);
	const char *equals = strchr(word, '=');

	if (parameter && parameter->kind == KIND_MODULE && equals)
		return value_is_valid(parameter, equals + 1);
	return parameter;
}

/* Returns the mask of the overlays that have all of the parameters. */
unsigned int display_args_fitting(const struct display_args *args)
{
	unsigned int fitting = BIT(OVERLAYS) - 1;

	for (enum overlay overlay = 0; overlay < OVERLAYS; overlay++)
		for (unsigned int i = 0; i < args->count; i++)
			if (!overlay_takes(overlay, args->words[i]))
				fitting &= ~BIT(overlay);
	return fitting;
}

/* Returns the overlay's parameter that was probably meant by @name, or NULL. */
static const char *guess_parameter(enum overlay overlay, const char *name)
{
	struct guess as_typed = { name }, as_pin = { format("pin_%s", name) };

	for (size_t i = 0; i < ARRAY_SIZE(other_names); i++)
		if (word_index(other_names[i].theirs, name) >= 0)
			return other_names[i].ours;

	for_each_parameter(parameter, overlay) {
		guess_offer(&as_typed, parameter->name);
		guess_offer(&as_pin, parameter->name);
	}
	return as_pin.word && as_pin.distance <= 1 ? as_pin.word : as_typed.word;
}

static __noreturn void die_of_unknown_name(enum overlay overlay, const char *word)
{
	const char *rest = word + strcspn(word, "=");
	const char *name = format("%.*s", (int)(rest - word), word);
	const char *meant = guess_parameter(overlay, name);

	for (enum overlay other = 0; other < OVERLAYS; other++)
		if (parameter_find(other, word))
			die_usage("the overlay %s has no parameter \"%s\": did you mean %s %s?",
				  overlays[overlay].name, name, overlays[other].name, word);

	if (!strcmp(name, "size") && *rest)
		die_usage("there is no parameter \"size\": did you mean %s?", rest + 1);
	if (strcmp(without_percent_sign(word), word) != 0)
		die_usage("%s does not say of what: did you mean contrast=%s?", word,
			  without_percent_sign(word));
	if (meant)
		die_usage("the overlay %s has no parameter \"%s\": did you mean %s%s?",
			  overlays[overlay].name, name, meant, rest);
	die_usage("the overlay %s has no parameter \"%s\"", overlays[overlay].name, name);
}

/* Returns the GPIO's number for a value such as GPIO7, or for a pin of the header. */
static const char *as_gpio_or_die(const char *name, const char *value, bool header_pins)
{
	long number;

	if (starts_with(value, "gpio"))
		return value + strlen("gpio");
	if (!parse_integer(value, &number))
		return value;

	if (header_pins && header_gpio(number) == NO_GPIO)
		die_usage("%s: header pin %ld is no GPIO; count the pins again", name, number);
	if (header_pins)
		return format("%d", header_gpio(number));
	if (number >= HEADER_GPIOS && number <= HEADER_PINS)
		die_usage("%s must be a GPIO number from 0 to 27: for header pin %ld, add --board",
			  name, number);
	return value;
}

/* Adds 0x to an address as i2cdetect prints it, unless the value is valid as a decimal one. */
static const char *as_address(const struct parameter *parameter, const char *value)
{
	int number;

	if (!is_bare_address(value))
		return value;
	if (!value_parse(parameter, value, &number))
		return format("0x%s", value);

	printf("%s=%s is decimal, and means 0x%02x. For i2cdetect's %s, write 0x%s.\n",
	       parameter->name, value, number, value, value);
	return value;
}

/* Returns @value as the firmware must have it. */
static const char *as_value_or_die(const struct parameter *parameter, const char *value,
				   bool header_pins)
{
	/* What is valid as typed stays so. A label and a message thus keep their capitals. */
	if (!value_is_valid(parameter, value) && value_is_valid(parameter, lower_case(value)))
		value = lower_case(value);

	if (parameter_is_pin(parameter))
		return as_gpio_or_die(parameter->name, value, header_pins);
	if (parameter->kind == KIND_ADDRESS)
		return as_address(parameter, value);
	if (parameter->kind == KIND_ANY_ADDRESS && !starts_with(value, "0x"))
		return format("0x%s", value);
	if (parameter->member == offsetof(struct display_config, settings[SETTING_CONTRAST]))
		return without_percent_sign(value);
	return value;
}

/* Other programs give the backlight's pin as backlight=18. */
static bool is_meant_for_light_pin(enum overlay overlay, const struct parameter *parameter,
				   const char *value)
{
	return parameter->member == offsetof(struct display_config, light_starts_on) &&
	       !value_is_valid(parameter, value) && pin_digits(value) &&
	       parameter_find(overlay, "pin_bl");
}

/* Applies a word as a person has typed it. With @header_pins, a pin's number is the header's. */
void display_assign_typed_or_die(struct display_config *display, const char *word, bool header_pins)
{
	const struct parameter *parameter = parameter_find(display->overlay, word);
	enum overlay other = display->overlay == OVERLAY_GPIO ? OVERLAY_I2C : OVERLAY_GPIO;
	const char *equals = strchr(word, '=');

	if (!parameter)
		die_of_unknown_name(display->overlay, word);
	if (!overlay_takes(display->overlay, word) && overlay_takes(other, word))
		die_usage("%s is not for the overlay %s: did you mean %s %s?", word,
			  overlays[display->overlay].name, overlays[other].name, word);
	if (!equals && !value_is_valid(parameter, NULL))
		die_usage("%s must be %s: write %s=VALUE, with no blank", word,
			  values_described(parameter), word);
	if (equals && is_meant_for_light_pin(display->overlay, parameter, equals + 1))
		die_usage("backlight must be on or off: did you mean pin_bl%s?", equals);

	if (equals)
		word = format("%s=%s", parameter->name,
			      as_value_or_die(parameter, equals + 1, header_pins));
	display_assign_or_die(display, word);
}

/* Returns the display that the command line describes, if it is set up by @overlay. */
struct display_config display_from_args_or_die(const struct display_args *args,
					       enum overlay overlay)
{
	struct display_config display = display_new(overlay);
	char *tutorial = args->tutorial ? format("%s", args->tutorial) : NULL;

	while (tutorial)
		display_assign_or_die(&display, strsep(&tutorial, ","));
	for (unsigned int i = 0; i < args->count; i++)
		display_assign_typed_or_die(&display, args->words[i], args->header_pins);
	return display;
}
