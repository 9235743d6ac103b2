// SPDX-License-Identifier: GPL-2.0
/* The table of the overlays' parameters: each one's name, and the member that it sets. */

#include <string.h>

#include "../base/strutils.h"
#include "parameters.h"

#define GPIO		BIT(OVERLAY_GPIO)
#define I2C		BIT(OVERLAY_I2C)
#define ST7528		BIT(OVERLAY_ST7528)
#define TFT		BIT(OVERLAY_TFT)
#define CHARACTER	(GPIO | I2C)
#define DISPLAY		(CHARACTER | ST7528)

#define MEMBER(name)	offsetof(struct display_config, name)
#define CHOICES(...)	.choices = (const char *const []){ __VA_ARGS__, NULL }

/* All but the settings, which the driver's own table gives. */
static const struct parameter own_parameters[] = {
	{ "pin_rs", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_RS]), 20 },
	{ "pin_en", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_E]), 21 },
	{ "pin_rw", GPIO | ST7528, KIND_PIN, MEMBER(pins[SIGNAL_RW]), NO_GPIO },
	{ "pin_en2", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_E2]), NO_GPIO },
	{ "pin_d0", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_DB0]), NO_GPIO },
	{ "pin_d1", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 1]), NO_GPIO },
	{ "pin_d2", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 2]), NO_GPIO },
	{ "pin_d3", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 3]), NO_GPIO },
	{ "pin_d4", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 4]), 6 },
	{ "pin_d5", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 5]), 13 },
	{ "pin_d6", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 6]), 19 },
	{ "pin_d7", GPIO, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 7]), 26 },
	{ "pin_bl", GPIO | ST7528, KIND_PIN, MEMBER(pins[SIGNAL_LIGHT]), NO_GPIO },
	{ "read", GPIO, KIND_FLAG, MEMBER(reads_busy_flag) },
	{ "module", GPIO, KIND_MODULE, MEMBER(module) },
	{ "module", I2C, KIND_MODULE, MEMBER(module) },
	{ "light", I2C, KIND_LIGHT_CHIP, MEMBER(light_chip) },
	{ "light_addr", I2C, KIND_ANY_ADDRESS, MEMBER(light_address), NO_ADDRESS },
	{ "addr", I2C, KIND_ADDRESS, MEMBER(address), 0x27 },
	{ "bus", I2C, KIND_BUS, MEMBER(bus),
	  1, CHOICES("0", "1", "2", "3", "4", "5", "6", "10", "11", "gpio") },
	{ "i2c-path", I2C, KIND_BUS_PATH, MEMBER(bus_path) },
	{ "backpack", I2C, KIND_BACKPACK, MEMBER(backpack) },
	{ "display_width", CHARACTER, KIND_NUMBER, MEMBER(columns), 16, .min = 1, .max = 80 },
	{ "display_height", CHARACTER, KIND_NUMBER, MEMBER(rows), 2, .min = 1, .max = 4 },
	{ "split", CHARACTER, KIND_FLAG, MEMBER(split) },
	{ "contrast_pwm", CHARACTER, KIND_PWM_PIN, MEMBER(contrast_pwm), NO_GPIO, .min = 13 },

	{ "pin_d0", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_DB0]), 16 },
	{ "pin_d1", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 1]), 17 },
	{ "pin_d2", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 2]), 18 },
	{ "pin_d3", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 3]), 19 },
	{ "pin_d4", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 4]), 20 },
	{ "pin_d5", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 5]), 21 },
	{ "pin_d6", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 6]), 22 },
	{ "pin_d7", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_DB0 + 7]), 23 },
	{ "pin_en", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_E]), 24 },
	{ "pin_a0", ST7528, KIND_PIN, MEMBER(pins[SIGNAL_RS]), 25 },
	{ "pin_cs", ST7528, KIND_PIN, MEMBER(st7528.pin_select), 26 },
	{ "pin_rst", ST7528, KIND_PIN, MEMBER(st7528.pin_reset), 27 },
	{ "mirror_x", ST7528, KIND_FLAG, MEMBER(st7528.mirror_x) },
	{ "mirror_y", ST7528, KIND_FLAG, MEMBER(st7528.mirror_y) },
	{ "first_com", ST7528, KIND_NUMBER, MEMBER(st7528.first_com), 0, .max = 127 },
	{ "volume", ST7528, KIND_NUMBER, MEMBER(st7528.volume), 45, .max = 63 },
	{ "resistor_ratio", ST7528, KIND_NUMBER, MEMBER(st7528.resistor_ratio), 6, .max = 7 },
	{ "booster", ST7528, KIND_FLAG, MEMBER(st7528.booster), true },
	{ "console", ST7528, KIND_FLAG, MEMBER(st7528.console) },

	{ "touch", TFT, KIND_CHOICE, MEMBER(tft.touch), CHOICES("tsc2007", "ads7846", "none") },
	{ "swap_xy", TFT, KIND_FLAG, MEMBER(tft.swap_xy) },
	{ "invert_x", TFT, KIND_FLAG, MEMBER(tft.invert_x) },
	{ "invert_y", TFT, KIND_FLAG, MEMBER(tft.invert_y) },
	{ "clock_edge", TFT, KIND_CHOICE, MEMBER(tft.clock_edge), CHOICES("rising", "falling") },
	{ "depth", TFT, KIND_CHOICE, MEMBER(tft.depth), CHOICES("18", "24") },
	{ "rotate", TFT, KIND_CHOICE, MEMBER(tft.rotation), CHOICES("0", "90", "180", "270") },
	{ "backlight", TFT, KIND_FLAG, MEMBER(tft.backlight), true },

	{ "backlight", DISPLAY, KIND_FLAG, MEMBER(light_starts_on), true },
	{ "bl_pwm", DISPLAY, KIND_PWM_PIN, MEMBER(light_pwm), NO_GPIO, .min = 12 },
	{ "bl_active_low", DISPLAY, KIND_FLAG, MEMBER(light_active_low) },
	{ "key_enter", DISPLAY, KIND_BUTTON_PIN, MEMBER(buttons[BUTTON_ENTER]), NO_GPIO },
	{ "key_down", DISPLAY, KIND_BUTTON_PIN, MEMBER(buttons[BUTTON_DOWN]), NO_GPIO },
	{ "key_up", DISPLAY, KIND_BUTTON_PIN, MEMBER(buttons[BUTTON_UP]), NO_GPIO },
	{ "key_back", DISPLAY, KIND_BUTTON_PIN, MEMBER(buttons[BUTTON_BACK]), NO_GPIO },
	{ "knob_a", DISPLAY, KIND_BUTTON_PIN, MEMBER(buttons[BUTTON_KNOB_A]), NO_GPIO },
	{ "knob_b", DISPLAY, KIND_BUTTON_PIN, MEMBER(buttons[BUTTON_KNOB_B]), NO_GPIO },
	{ "label", DISPLAY, KIND_LABEL, MEMBER(label) },
	{ "boot_message", DISPLAY, KIND_MESSAGE, MEMBER(boot_message) },
	{ "shutdown_message", DISPLAY, KIND_MESSAGE, MEMBER(shutdown_message) },
};

#define PARAMETERS	(ARRAY_SIZE(own_parameters) + SETTINGS)

static struct parameter setting_as_parameter(enum lcd_setting setting)
{
	const struct lcd_setting_rule *rule = &lcd_settings[setting];
	struct parameter parameter = {
		.name = rule->name,
		.overlays = BIT(setting) & CHARACTER_SETTINGS ? CHARACTER : DISPLAY,
		.kind = KIND_NUMBER,
		.member = MEMBER(settings) + setting * sizeof(int),
		.initial = (int)rule->initial,
		.min = (int)rule->min,
		.max = (int)rule->max,
		.choices = rule->choices,
	};

	if (rule->choices)
		parameter.kind = KIND_CHOICE;
	else if (rule->max == 1)
		parameter.kind = KIND_FLAG_SETTING;
	return parameter;
}

/* Returns the whole table, which is put together at the first call. */
static const struct parameter *all_parameters(void)
{
	static struct parameter all[PARAMETERS];

	if (all[0].name)
		return all;

	memcpy(all, own_parameters, sizeof(own_parameters));
	for (enum lcd_setting setting = 0; setting < SETTINGS; setting++)
		all[ARRAY_SIZE(own_parameters) + setting] = setting_as_parameter(setting);
	return all;
}

/* Returns the overlay's parameter after @previous, or its first after NULL; or NULL at the end. */
const struct parameter *parameter_next(enum overlay overlay, const struct parameter *previous)
{
	const struct parameter *all = all_parameters();
	const struct parameter *parameter = previous ? previous + 1 : all;

	for (; parameter < all + PARAMETERS; parameter++)
		if (parameter->overlays & BIT(overlay))
			return parameter;
	return NULL;
}

/* Returns the parameter that NAME or NAME=VALUE names, or NULL if the overlay has none such. */
const struct parameter *parameter_find(enum overlay overlay, const char *word)
{
	for_each_parameter(parameter, overlay)
		if (is_word(parameter->name, word, strcspn(word, "=")))
			return parameter;
	return NULL;
}

/* Returns whether its value is a GPIO. */
bool parameter_is_pin(const struct parameter *parameter)
{
	return parameter->kind == KIND_PIN || parameter->kind == KIND_BUTTON_PIN ||
	       parameter->kind == KIND_PWM_PIN;
}

/* Returns one of the modules that an overlay's parameter "module" can name; NULL past the last. */
const struct hd44780_module *parameter_module(const struct parameter *parameter, unsigned int index)
{
	const struct hd44780_module *module;
	unsigned int found = 0;

	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++)
		if (parameter->overlays & BIT(module_overlay(module)) && found++ == index)
			break;
	return module;
}

/* Returns the name of one of its values; or NULL just past the last, or if they have no names. */
const char *parameter_choice(const struct parameter *parameter, unsigned int index)
{
	const struct hd44780_module *module;

	switch (parameter->kind) {
	case KIND_MODULE:
		module = parameter_module(parameter, index);
		return module ? module->name : NULL;
	case KIND_BACKPACK:
		return lcd_backpack_choice(index);
	case KIND_LIGHT_CHIP:
		return lcd_light_choice(index);
	default:
		return parameter->choices ? parameter->choices[index] : NULL;
	}
}
