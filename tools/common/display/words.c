// SPDX-License-Identifier: GPL-2.0
/* Between a display's description and an overlay's words, such as addr=0x3f, in both directions. */

#include <stdlib.h>
#include <string.h>

#include "../base/errors.h"
#include "../base/strutils.h"
#include "values.h"
#include "words.h"

/* The firmware cuts a longer line. */
#define CONFIG_LINE_MAX	98

static int bus_number(const char *name)
{
	return strcmp(name, "gpio") ? (int)strtol(name, NULL, 10) : GPIO_I2C_BUS;
}

/* Sets the parameter's member from the @number of value_parse(), or from @text. */
static void store(struct display_config *display, const struct parameter *parameter, int number,
		  const char *text)
{
	void *member = (char *)display + parameter->member;

	switch (parameter->kind) {
	case KIND_FLAG:
		*(bool *)member = number;
		break;
	case KIND_BUS:
		display->bus = bus_number(parameter_choice(parameter, number));
		break;
	case KIND_MODULE:
		display->module = parameter_module(parameter, number);
		break;
	case KIND_BACKPACK:
		display->backpack = lcd_backpack_at(number);
		break;
	case KIND_LIGHT_CHIP:
		display->light_chip = lcd_light_chosen(number);
		break;
	case KIND_BUS_PATH:
	case KIND_LABEL:
	case KIND_MESSAGE:
		*(const char **)member = text;
		break;
	default:
		*(int *)member = number;
	}
}

/* Some defaults depend on the kind of module, or on the backlight's chip. */
static void follow_module(struct display_config *display)
{
	const struct hd44780_module *module = display->module;
	int *settings = display->settings;

	if (!module)
		return;

	if (!display_is_given(display, &display->address))
		display->address = module->address ?: NO_ADDRESS;
	if (!display_is_given(display, &settings[SETTING_ROM]))
		settings[SETTING_ROM] = module->rom;
	if (!display_is_given(display, &settings[SETTING_REFRESH_S]))
		settings[SETTING_REFRESH_S] =
			module->no_refresh ? 0 : (int)lcd_settings[SETTING_REFRESH_S].initial;
	if (!display_is_given(display, &display->light_address))
		display->light_address =
			display->light_chip ? display->light_chip->address : NO_ADDRESS;
}

/* A later word for the same member takes the place of an earlier one. */
static void note_given(struct display_config *display, size_t member, const char *word)
{
	unsigned int place = 0;

	while (place < display->given_count && display->given[place].member != member)
		place++;
	if (place == display->given_count)
		display->given_count++;
	display->given[place] = (struct given_parameter){ member, word };
	follow_module(display);
}

static void forget_given(struct display_config *display, size_t member)
{
	unsigned int kept = 0;

	for (unsigned int i = 0; i < display->given_count; i++)
		if (display->given[i].member != member)
			display->given[kept++] = display->given[i];
	display->given_count = kept;
}

/* "bus" and "i2c-path" set the same property, so the later one takes the other's place. */
static void drop_other_bus_word(struct display_config *display, const struct parameter *later)
{
	if (later->kind == KIND_BUS) {
		display->bus_path = NULL;
		forget_given(display, offsetof(struct display_config, bus_path));
	} else if (later->kind == KIND_BUS_PATH) {
		display->bus = UNKNOWN_I2C_BUS;
		forget_given(display, offsetof(struct display_config, bus));
	}
}

/* Returns the display that an overlay sets up when it is given no parameter. */
struct display_config display_new(enum overlay overlay)
{
	struct display_config display = {
		.overlay = overlay,
		.bus = UNKNOWN_I2C_BUS,
		.address = NO_ADDRESS,
		.light_address = NO_ADDRESS,
		.light_pwm = NO_GPIO,
		.contrast_pwm = NO_GPIO,
	};

	for (enum signal signal = 0; signal < SIGNALS; signal++)
		display.pins[signal] = NO_GPIO;
	for (enum button button = 0; button < BUTTONS; button++)
		display.buttons[button] = NO_GPIO;
	for_each_parameter(parameter, overlay)
		store(&display, parameter, parameter->initial, NULL);
	follow_module(&display);
	return display;
}

/*
 * Applies NAME or NAME=VALUE, exactly as the firmware takes it. Returns what is wrong with the
 * word, or NULL. @word must outlive @display.
 */
const char *display_assign(struct display_config *display, const char *word)
{
	const struct parameter *parameter = parameter_find(display->overlay, word);
	const char *equals = strchr(word, '=');
	const char *text = equals ? equals + 1 : NULL;
	int number;

	if (!parameter)
		return complaint("the overlay %s has no parameter \"%.*s\"",
				 overlays[display->overlay].name, (int)strcspn(word, "="), word);
	if (!value_parse(parameter, text, &number))
		return complaint("%s must be %s, not \"%s\"", parameter->name,
				 values_described(parameter), text ?: "");

	store(display, parameter, number, text);
	drop_other_bus_word(display, parameter);
	note_given(display, parameter->member, word);
	return NULL;
}

/* As display_assign(), but a bad word is wrong usage. */
void display_assign_or_die(struct display_config *display, const char *word)
{
	const char *fault = display_assign(display, word);

	if (fault)
		die_usage("%s", fault);
}

/* Applies all that was stated of @from, which has the same overlay. */
void display_assign_all(struct display_config *display, const struct display_config *from)
{
	for (unsigned int i = 0; i < from->given_count; i++)
		display_assign(display, from->given[i].word);
}

/* Returns the GPIO that a parameter has, or NO_GPIO if it is unwired or is no pin at all. */
int display_pin(const struct display_config *display, const struct parameter *parameter)
{
	const void *member = (const char *)display + parameter->member;

	return parameter_is_pin(parameter) ? *(const int *)member : NO_GPIO;
}

static char *number_value(const struct parameter *parameter, int number)
{
	switch (parameter->kind) {
	case KIND_CHOICE:
		return format("%s", parameter_choice(parameter, number));
	case KIND_BUS:
		if (number == GPIO_I2C_BUS)
			return format("gpio");
		return number == UNKNOWN_I2C_BUS ? NULL : format("%d", number);
	case KIND_ADDRESS:
	case KIND_ANY_ADDRESS:
		return number == NO_ADDRESS ? NULL : format("0x%02x", number);
	case KIND_PIN:
	case KIND_BUTTON_PIN:
	case KIND_PWM_PIN:
		return number == NO_GPIO ? NULL : format("%d", number);
	default:
		return format("%d", number);
	}
}

/* Returns a parameter's value as config.txt would have it, as a new string; NULL if it has none. */
char *display_value(const struct display_config *display, const struct parameter *parameter)
{
	const void *member = (const char *)display + parameter->member;
	const char *text;

	switch (parameter->kind) {
	case KIND_FLAG:
		return format("%d", *(const bool *)member);
	case KIND_MODULE:
		text = display->module->name;
		break;
	case KIND_BACKPACK:
		text = display->backpack->name;
		break;
	case KIND_LIGHT_CHIP:
		text = display->light_chip ? display->light_chip->name : lcd_light_choice(0);
		break;
	case KIND_BUS_PATH:
	case KIND_LABEL:
	case KIND_MESSAGE:
		text = *(const char *const *)member;
		break;
	default:
		return number_value(parameter, *(const int *)member);
	}
	return text ? format("%s", text) : NULL;
}

static void mark_given(struct display_config *display, const struct parameter *parameter)
{
	char *value = display_value(display, parameter);

	if (value)
		note_given(display, parameter->member, format("%s=%s", parameter->name, value));
	free(value);
}

/* Makes @member, which the caller has just set, a parameter that goes into config.txt. */
void display_mark_given(struct display_config *display, const void *member)
{
	size_t offset = (const char *)member - (const char *)display;

	for_each_parameter(parameter, display->overlay)
		if (parameter->member == offset)
			mark_given(display, parameter);
}

/* Makes a parameter of each member that does not have its default, after the caller set them. */
void display_mark_differences(struct display_config *display)
{
	struct display_config marked = display_new(display->overlay);

	/* The module and the light come before the parameters whose defaults they change. */
	for_each_parameter(parameter, display->overlay) {
		char *value = display_value(display, parameter);
		char *usual = display_value(&marked, parameter);

		if (value && (!usual || strcmp(value, usual) != 0))
			display_assign(&marked, format("%s=%s", parameter->name, value));
		free(value);
		free(usual);
	}
	memcpy(display->given, marked.given, sizeof(marked.given));
	display->given_count = marked.given_count;
}

/* Returns a new string with the dtoverlay line, and dtparam lines for what does not fit on it. */
char *display_config_lines(const struct display_config *display)
{
	char *text = format("dtoverlay=%s", overlays[display->overlay].name);

	for (unsigned int i = 0; i < display->given_count; i++) {
		const char *word = display->given[i].word;
		const char *newline = strrchr(text, '\n');
		const char *last_line = newline ? newline + 1 : text;

		if (strlen(last_line) + strlen(",") + strlen(word) < CONFIG_LINE_MAX)
			append(&text, ",%s", word);
		else
			append(&text, "\ndtparam=%s", word);
	}
	return text;
}
