// SPDX-License-Identifier: GPL-2.0
/* The values that each kind of parameter may have, as the firmware reads them. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../base/numbers.h"
#include "../base/strutils.h"
#include "values.h"

/* With "dtparam=shutdown_message=" it fills the firmware's 98 characters. */
#define MESSAGE_MAX	72

/* And so does this, with "dtparam=i2c-path=". */
#define BUS_PATH_MAX	80

/* Returns whether any kind of module can have that address on I2C. */
bool is_module_address(long address)
{
	const struct hd44780_module *module;

	if (address < FIRST_I2C_ADDRESS || address > LAST_I2C_ADDRESS)
		return false;
	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++)
		if (hd44780_module_can_be_at(module, address))
			return true;
	return false;
}

static bool is_label(const char *text)
{
	for (const char *at = text; *at; at++)
		if (!isalnum((unsigned char)*at) && !strchr("-_", *at))
			return false;
	return isalpha((unsigned char)*text) && strlen(text) <= LABEL_MAX;
}

static bool is_bus_path(const char *text)
{
	for (const char *at = text; *at; at++)
		if (!isalnum((unsigned char)*at) && !strchr("/@-_.+", *at))
			return false;
	/* It is a path in the device tree, which a number or a device's file is not. */
	return (isalpha((unsigned char)*text) || *text == '/') && !starts_with(text, "/dev/") &&
	       strlen(text) <= BUS_PATH_MAX;
}

static bool is_message(const char *text)
{
	size_t length = strlen(text);

	for (const char *at = text; *at; at++)
		if (iscntrl((unsigned char)*at) || strchr(",#", *at))
			return false;
	/* A blank at the end of a line would not be read back. */
	return length <= MESSAGE_MAX && (!length || text[length - 1] != ' ');
}

static bool parse_in_range(const char *text, int min, int max, int *number)
{
	long value;

	/* The firmware reads a number with a leading zero as octal. */
	if (text[0] == '0' && isdigit((unsigned char)text[1]))
		return false;
	if (!parse_integer(text, &value) || value < min || value > max)
		return false;

	*number = (int)value;
	return true;
}

/* The overlays look this value up in a table of their own, which has only these words. */
static bool parse_pwm_pin(const struct parameter *parameter, const char *text, int *gpio)
{
	*gpio = parameter->min;
	if (!text || word_index("1|on|true", text) >= 0)
		return true;
	return word_index("12|13", text) >= 0 && parse_in_range(text, 12, 13, gpio);
}

static bool parse_switch(const char *text, int *number)
{
	bool on = true;
	bool valid = !text || parse_flag(text, &on);

	*number = on;
	return valid;
}

static bool parse_choice(const struct parameter *parameter, const char *text, int *index)
{
	const char *choice;

	for (*index = 0; (choice = parameter_choice(parameter, *index)); ++*index)
		if (!strcmp(choice, text))
			return true;
	return false;
}

/*
 * Returns whether @text, which is NULL for a bare name, is a value of that parameter. If so,
 * *@number is the value, or for a choice its index. A text has no number.
 */
bool value_parse(const struct parameter *parameter, const char *text, int *number)
{
	*number = 0;
	switch (parameter->kind) {
	case KIND_NUMBER:
		return text && parse_in_range(text, parameter->min, parameter->max, number);
	case KIND_PIN:
	case KIND_BUTTON_PIN:
		return text && parse_in_range(text, 0, HEADER_GPIOS - 1, number);
	case KIND_PWM_PIN:
		return parse_pwm_pin(parameter, text, number);
	case KIND_ADDRESS:
		return text && parse_in_range(text, 0, LAST_I2C_ADDRESS, number) &&
		       is_module_address(*number);
	case KIND_ANY_ADDRESS:
		return text && parse_in_range(text, FIRST_I2C_ADDRESS, LAST_I2C_ADDRESS, number);
	case KIND_FLAG:
	case KIND_FLAG_SETTING:
		return parse_switch(text, number);
	case KIND_BUS_PATH:
		return text && is_bus_path(text);
	case KIND_LABEL:
		return text && is_label(text);
	case KIND_MESSAGE:
		return text && is_message(text);
	default:
		return text && parse_choice(parameter, text, number);
	}
}

/* Returns whether @text, which is NULL for a bare name, is a value of that parameter. */
bool value_is_valid(const struct parameter *parameter, const char *text)
{
	int number;

	return value_parse(parameter, text, &number);
}

static char *describe_module_addresses(void)
{
	char *text = NULL;

	for (int address = FIRST_I2C_ADDRESS; address <= LAST_I2C_ADDRESS; address++) {
		if (!is_module_address(address))
			continue;
		if (!is_module_address(address - 1))
			append(&text, "%s from 0x%02x", text ? " or" : "an address", address);
		if (!is_module_address(address + 1))
			append(&text, " to 0x%02x", address);
	}
	return text;
}

static char *describe_choices(const struct parameter *parameter)
{
	const char *choice;
	char *text = NULL;

	for (unsigned int i = 0; (choice = parameter_choice(parameter, i)); i++)
		append(&text, "%s%s", i ? "|" : "one of ", choice);
	return text;
}

/* Returns the values that a parameter may have, in words that can follow "must be". */
const char *values_described(const struct parameter *parameter)
{
	switch (parameter->kind) {
	case KIND_NUMBER:
		return format("a number from %d to %d", parameter->min, parameter->max);
	case KIND_PIN:
	case KIND_BUTTON_PIN:
		return "a GPIO number from 0 to 27";
	case KIND_PWM_PIN:
		return "GPIO 12 or 13";
	case KIND_ADDRESS:
		return describe_module_addresses();
	case KIND_ANY_ADDRESS:
		return "any address from 0x08 to 0x77";
	case KIND_FLAG:
	case KIND_FLAG_SETTING:
		return "0 or 1";
	case KIND_BUS_PATH:
		return "a path in the device tree such as /i2c@3, of up to 80 bytes";
	case KIND_LABEL:
		return "1 to 32 letters, digits, - and _, with a letter first";
	case KIND_MESSAGE:
		return "up to 72 bytes, with no comma, #, control character or last blank";
	default:
		return describe_choices(parameter);
	}
}
