// SPDX-License-Identifier: GPL-2.0
/* The overlays' parameters, and the values that each may have. */

#include <ctype.h>
#include <string.h>

#include "../../driver/bus/light-chips.h"
#include "../../driver/text/settings.h"
#include "cli.h"
#include "display.h"

#define GPIO		BIT(OVERLAY_GPIO)
#define I2C		BIT(OVERLAY_I2C)
#define ST7528		BIT(OVERLAY_ST7528)
#define TFT		BIT(OVERLAY_TFT)
#define CHARACTER	(GPIO | I2C)
#define DISPLAY		(CHARACTER | ST7528)

#define CHOICES(...)	.choices = (const char *const []){ __VA_ARGS__, NULL }

/* With "dtparam=shutdown_message=" it fills the firmware's 98 characters. */
#define MESSAGE_MAX	72

const char *const overlay_names[OVERLAY_COUNT] = {
	[OVERLAY_GPIO] = "auxlcd",
	[OVERLAY_I2C] = "auxlcd-i2c",
	[OVERLAY_ST7528] = "auxlcd-st7528",
	[OVERLAY_TFT] = "auxlcd-tft50",
};

/* The driver's table of settings gives the rest. */
static const struct parameter parameters[] = {
	{ "pin_rs", GPIO, PIN, 20 },
	{ "pin_en", GPIO, PIN, 21 },
	{ "pin_rw", GPIO | ST7528, PIN, UNSET },
	{ "pin_en2", GPIO, PIN, UNSET },
	{ "pin_d0", GPIO, PIN, UNSET },
	{ "pin_d1", GPIO, PIN, UNSET },
	{ "pin_d2", GPIO, PIN, UNSET },
	{ "pin_d3", GPIO, PIN, UNSET },
	{ "pin_d4", GPIO, PIN, 6 },
	{ "pin_d5", GPIO, PIN, 13 },
	{ "pin_d6", GPIO, PIN, 19 },
	{ "pin_d7", GPIO, PIN, 26 },
	{ "pin_bl", GPIO | ST7528, PIN, UNSET },
	{ "read", GPIO, FLAG },
	{ "module", GPIO, CHOICE, .choices = hd44780_gpio_names },
	{ "module", I2C, CHOICE, .choices = hd44780_i2c_names },
	{ "light", I2C, CHOICE, .choices = lcd_lamp_names },
	{ "light_addr", I2C, ANY_ADDRESS, UNSET },
	{ "addr", I2C, ADDRESS, 0x27 },
	{ "bus", I2C, CHOICE, 1, CHOICES("0", "1", "2", "3", "4", "5", "6", "10", "11", "gpio") },
	{ "backpack", I2C, CHOICE, .choices = lcd_backpack_names },
	{ "display_width", CHARACTER, NUMBER, 16, 1, 80 },
	{ "display_height", CHARACTER, NUMBER, 2, 1, 4 },
	{ "split", CHARACTER, FLAG },
	{ "contrast_pwm", CHARACTER, PWM_PIN, UNSET, 13 },
	{ "pin_d0", ST7528, PIN, 16 },
	{ "pin_d1", ST7528, PIN, 17 },
	{ "pin_d2", ST7528, PIN, 18 },
	{ "pin_d3", ST7528, PIN, 19 },
	{ "pin_d4", ST7528, PIN, 20 },
	{ "pin_d5", ST7528, PIN, 21 },
	{ "pin_d6", ST7528, PIN, 22 },
	{ "pin_d7", ST7528, PIN, 23 },
	{ "pin_en", ST7528, PIN, 24 },
	{ "pin_a0", ST7528, PIN, 25 },
	{ "pin_cs", ST7528, PIN, 26 },
	{ "pin_rst", ST7528, PIN, 27 },
	{ "mirror_x", ST7528, FLAG },
	{ "mirror_y", ST7528, FLAG },
	{ "first_com", ST7528, NUMBER, 0, 0, 127 },
	{ "volume", ST7528, NUMBER, 45, 0, 63 },
	{ "resistor_ratio", ST7528, NUMBER, 6, 0, 7 },
	{ "booster", ST7528, FLAG, 1 },
	{ "console", ST7528, FLAG },
	{ "touch", TFT, CHOICE, CHOICES("tsc2007", "ads7846", "none") },
	{ "swap_xy", TFT, FLAG },
	{ "invert_x", TFT, FLAG },
	{ "invert_y", TFT, FLAG },
	{ "clock_edge", TFT, CHOICE, CHOICES("rising", "falling") },
	{ "depth", TFT, CHOICE, CHOICES("18", "24") },
	{ "rotate", TFT, CHOICE, CHOICES("0", "90", "180", "270") },
	{ "backlight", TFT, FLAG, 1 },
	{ "bl_pwm", DISPLAY, PWM_PIN, UNSET, 12 },
	{ "bl_active_low", DISPLAY, FLAG },
	{ "label", DISPLAY, LABEL },
	{ "boot_message", DISPLAY, MESSAGE },
	{ "shutdown_message", DISPLAY, MESSAGE },
};

int overlay_find(const char *name)
{
	for (int overlay = 0; overlay < OVERLAY_COUNT; overlay++)
		if (!strcmp(name, overlay_names[overlay]))
			return overlay;
	return -1;
}

static struct parameter parameter_at(unsigned int index)
{
	const struct lcd_setting_rule *rule;

	if (index < ARRAY_SIZE(parameters))
		return parameters[index];

	index -= ARRAY_SIZE(parameters);
	rule = &lcd_settings[index];
	return (struct parameter){
		rule->name, BIT(index) & CHARACTER_SETTINGS ? CHARACTER : DISPLAY,
		rule->choices ? CHOICE : rule->max > 1 ? NUMBER : FLAG,
		rule->initial, rule->min, rule->max, rule->choices
	};
}

/* Start with a zeroed parameter. */
bool parameter_next(enum overlay overlay, struct parameter *parameter)
{
	for (unsigned int i = parameter->next; i < ARRAY_SIZE(parameters) + SETTINGS; i++) {
		*parameter = parameter_at(i);
		parameter->next = i + 1;
		if (parameter->overlays & BIT(overlay))
			return true;
	}
	return false;
}

/* Takes NAME or NAME=VALUE. If the overlay has no such parameter, the result has no name. */
struct parameter parameter_find(enum overlay overlay, const char *word)
{
	for (struct parameter parameter = {}; parameter_next(overlay, &parameter);)
		if (is_word(parameter.name, word, strcspn(word, "=")))
			return parameter;
	return (struct parameter){ .initial = UNSET };
}

bool parameter_is_pin(const struct parameter *parameter)
{
	return parameter->kind == PIN || parameter->kind == PWM_PIN;
}

/* In words, which last until the next call. */
const char *parameter_values(const struct parameter *parameter)
{
	static const char *const kinds[] = {
		[PIN] = "a GPIO number from 0 to 27",
		[PWM_PIN] = "GPIO 12 or 13",
		[ADDRESS] = "an address from 0x20 to 0x27 or from 0x38 to 0x3f",
		[ANY_ADDRESS] = "any address from 0x08 to 0x77",
		[FLAG] = "0 or 1",
		[LABEL] = "1 to 32 letters, digits, - and _, with a letter first",
		[MESSAGE] = "up to 72 bytes, with no comma, #, control character or last blank",
	};
	static char text[128];

	if (kinds[parameter->kind])
		return kinds[parameter->kind];

	snprintf(text, sizeof(text), "a number from %ld to %ld", parameter->min, parameter->max);
	for (int i = 0, at = 0; parameter->choices && parameter->choices[i]; i++)
		at += sprintf(text + at, "%s%s", i ? "|" : "one of ", parameter->choices[i]);
	return text;
}

static bool is_text(const char *text, bool label)
{
	for (const unsigned char *at = (const unsigned char *)text; *at; at++)
		if (label ? !isalnum(*at) && !strchr("-_", *at) : iscntrl(*at) || strchr(",#", *at))
			return false;
	if (label)
		return isalpha((unsigned char)*text) && strlen(text) <= LABEL_MAX;
	/* A blank at the end of a line would not be read back. */
	return strlen(text) <= MESSAGE_MAX && (!*text || text[strlen(text) - 1] != ' ');
}

/* @text is NULL for a bare name. */
bool parameter_parse(const struct parameter *parameter, const char *text, long *number)
{
	static const char flags[] = "0|1|off|on|false|true|no|yes";
	/* The firmware reads a number with a leading zero as octal. */
	bool octal = text && text[0] == '0' && isdigit((unsigned char)text[1]);
	bool numeric = text && !octal && parse_integer(text, number);

	switch (parameter->kind) {
	case NUMBER:
		return numeric && *number >= parameter->min && *number <= parameter->max;
	case PIN:
		return numeric && *number >= 0 && *number < HEADER_GPIOS;
	case ADDRESS:
		return numeric && (*number >> 3 == 0x20 >> 3 || *number >> 3 == 0x38 >> 3);
	case ANY_ADDRESS:
		return numeric && *number >= 0x08 && *number <= 0x77;
	case PWM_PIN:
		*number = text && word_index("12|13", text) >= 0 ? *number : parameter->min;
		return !text || word_index("12|13|1|on|true", text) >= 0;
	case FLAG:
		*number = text ? word_index(flags, text) % 2 : 1;
		return *number >= 0;
	case CHOICE:
		for (*number = 0; text && parameter->choices[*number]; ++*number)
			if (!strcmp(parameter->choices[*number], text))
				return true;
		return false;
	case LABEL:
	case MESSAGE:
		*number = 0;
		return text && is_text(text, parameter->kind == LABEL);
	}
	return false;
}
