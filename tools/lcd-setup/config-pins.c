// SPDX-License-Identifier: GPL-2.0
/* Which pins the lines of a config.txt give to other hardware. */

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "setup.h"

#define TRUE_WORDS	"1|on|true|yes|y|okay"

/* The board's own parameters. */
static const struct {
	const char *names;
	unsigned long pins;
} switches[] = {
	{ "i2c_arm|i2c|i2c1", I2C_GPIOS }, { "i2c_vc|i2c0", GPIOS(0, 1) }, { "spi", GPIOS(7, 11) },
	{ "enable_uart", UART_GPIOS }, { "uart0|uart0_console", UART_GPIOS }, { "i2s", I2S_GPIOS },
	{ "audio" },
};

/* For when the overlay's file is not at hand: pins that it takes unless a parameter moves them. */
static const struct {
	const char *pattern;
	unsigned long pins;
	const char *moved_by;
} well_known[] = {
	{ "@(hifiberry|iqaudio|allo-|justboom|audioinjector|rpi-@(dac|codec|digi))*", I2S_GPIOS },
	{ "@(googlevoicehat|max98357a|wm8960|seeed-*voicecard|i2s-)*", I2S_GPIOS },
	{ "@(w1-gpio*|dht11)", BIT(4), "gpiopin" },
	{ "gpio-shutdown", BIT(3), "gpio_pin" }, { "gpio-key", BIT(3), "gpio" },
	{ "gpio-poweroff", BIT(26), "gpiopin" }, { "gpio-led", BIT(19), "gpio" },
	{ "gpio-fan", BIT(12), "gpiopin" }, { "pps-gpio", BIT(18), "gpiopin" },
	{ "@(gpio-ir|gpio-ir-tx|pwm-ir-tx)", BIT(18), "gpio_pin" },
	{ "pwm?(-2chan)", BIT(18), "pin" }, { "pwm-2chan", BIT(19), "pin2" },
	{ "i2c-gpio", BIT(23), "i2c_gpio_sda" }, { "i2c-gpio", BIT(24), "i2c_gpio_scl" },
	{ "rotary-encoder", BIT(4), "pin_a" }, { "rotary-encoder", BIT(17), "pin_b" },
	{ "audremap", GPIOS(12, 13), "pins_18_19" },
	{ "spi1-[123]cs", GPIOS(19, 21) }, { "spi1-[123]cs", BIT(18), "cs0_pin" },
	{ "spi1-[23]cs", BIT(17), "cs1_pin" }, { "spi1-3cs", BIT(16), "cs2_pin" },
};

void rivals_add(struct rivals *rivals, unsigned long pins, const char *user)
{
	for (unsigned int pin = 0; pin < HEADER_GPIOS; pin++)
		if (pins & BIT(pin) && !rivals->map.users[pin])
			rivals->map.users[pin] = user;
}

static const char *with_filter(const char *user, const struct config_line *line)
{
	if (!line->filter)
		return user;
	return format("under %.*s, %s", (int)strcspn(line->filter, "\r\n"), line->filter, user);
}

static char *words_of(const struct config_line *line)
{
	return format("%s%s", line->kind == LINE_UART ? "enable_uart=" : "", line->value);
}

/* Returns who switches one of @names on, unless a later line for all models switches it off. */
static const char *switched_on(const struct config *config, const char *names)
{
	const char *user = NULL;

	for (size_t i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];

		if (line->kind != LINE_PARAMETERS && line->kind != LINE_UART)
			continue;
		for (char *rest = words_of(line), *value; (value = strsep(&rest, ","));) {
			const char *name = strsep(&value, "=");

			if (word_index(names, name) < 0)
				continue;
			if (!value || word_index(TRUE_WORDS, value) >= 0)
				user = with_filter(format("%s is on, and", name), line);
			else if (!line->filter)
				user = NULL;
		}
	}
	return user;
}

/* As in 4,17-19=op,dh. */
static unsigned long listed_pins(const char *list)
{
	unsigned long pins = 0;
	char *end;

	do {
		unsigned long first = strtoul(list, &end, 10), last = first;

		if (end == list)
			break;
		if (*end == '-')
			last = strtoul(end + 1, &end, 10);
		for (; first <= last && first < HEADER_GPIOS; first++)
			pins |= BIT(first);
		list = end + 1;
	} while (*end == ',');
	return pins;
}

/* By the names that such parameters usually have. */
static unsigned long pins_of_parameter(const char *word)
{
	static const char number[] =
		"@(?(*_)pin?(2|_[ab])|?(*_)gpio?(pin|_pin|_sda|_scl))=+([0-9])";

	if (!fnmatch("pins_+([0-9])_+([0-9])?(=*)", word, FNM_EXTMATCH))
		return listed_pins(strchr(word, '_') + 1) | listed_pins(strrchr(word, '_') + 1);
	return fnmatch(number, word, FNM_EXTMATCH) ? 0 : listed_pins(strchr(word, '=') + 1);
}

static unsigned long guess_pins(const char *name, const char *parameters)
{
	unsigned long pins = 0, moved = 0;

	for (char *rest = format("%s", parameters), *word; (word = strsep(&rest, ","));) {
		pins |= pins_of_parameter(word);
		for (size_t i = 0; i < ARRAY_SIZE(well_known); i++)
			if (is_word(well_known[i].moved_by ?: "=", word, strcspn(word, "=")))
				moved |= BIT(i);
	}
	for (size_t i = 0; i < ARRAY_SIZE(well_known); i++)
		if (!(moved & BIT(i)) && !fnmatch(well_known[i].pattern, name, FNM_EXTMATCH))
			pins |= well_known[i].pins;
	return pins;
}

/* The dtparam lines that follow an overlay's line may be its own. */
static void add_overlay(struct rivals *rivals, const struct boot *boot,
			const struct prefixes *prefixes, const struct config_line *line)
{
	const struct config_line *end = boot->whole.lines + boot->whole.count;
	int length = (int)strcspn(line->value, ",:" BLANKS);
	const char *name = format("%.*s", length, line->value);
	const char *user = with_filter(format("the overlay %s", name), line);
	char *parameters = format("%s", line->value + length + !!line->value[length]);
	bool found = false, uses_i2c = false;
	unsigned long pins = 0;

	if (!length || starts_with(name, "auxlcd") || starts_with(name, "hd44780-"))
		return;
	for (line++; line < end && line->kind != LINE_OVERLAY; line++)
		if (line->kind == LINE_PARAMETERS)
			append(&parameters, ",%s", line->value);

	for (size_t i = 0; i < prefixes->count && !found; i++)
		found = dtbo_pins(format("%s/%s%s.dtbo", boot->dir, prefixes->values[i], name),
				  parameters, &pins, &uses_i2c);
	rivals_add(rivals, found ? pins : guess_pins(name, parameters), user);
	if (uses_i2c && !rivals->shares_i2c)
		rivals_add(rivals, I2C_GPIOS, user);
}

void rivals_from_config(struct rivals *rivals, const struct boot *boot)
{
	struct prefixes prefixes;

	prefixes_find(boot, &prefixes);
	for (size_t i = 0; i < boot->whole.count; i++) {
		const struct config_line *line = &boot->whole.lines[i];

		if (line->kind == LINE_OVERLAY)
			add_overlay(rivals, boot, &prefixes, line);
		else if (line->kind == LINE_GPIO)
			rivals_add(rivals, listed_pins(line->value),
				   with_filter(format("the line gpio=%s", line->value), line));
	}

	for (size_t i = 0; i < ARRAY_SIZE(switches); i++) {
		const char *user = switched_on(&boot->whole, switches[i].names);

		if (user && !switches[i].pins)
			rivals->analogue_audio = true;
		else if (user && !(switches[i].pins == I2C_GPIOS && rivals->shares_i2c))
			rivals_add(rivals, switches[i].pins, user);
	}
}
