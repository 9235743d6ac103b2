// SPDX-License-Identifier: GPL-2.0
/* Which pins the lines of a config.txt give to other hardware. */

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/base/numbers.h"
#include "../../common/base/strutils.h"
#include "../../common/config/overlay-lines.h"
#include "../config/overlay-folders.h"
#include "config-lines.h"
#include "lone-overlay.h"
#include "replay.h"

#define I2C_SWITCHES	"i2c_arm|i2c|i2c1"

/* The board's own parameters that switch a bus on, each with all of its names. */
static const struct {
	const char *names;
	unsigned long pins;
} switches[] = {
	{ I2C_SWITCHES, I2C_GPIOS }, { "i2c_vc|i2c0", GPIOS(0, 1) }, { "spi", GPIOS(7, 11) },
	{ "enable_uart", UART_GPIOS }, { "uart0|uart0_console", UART_GPIOS }, { "i2s", I2S_GPIOS },
};

/* For when the overlay's file is not at hand: pins that it takes unless a parameter moves them. */
static const struct {
	const char *pattern;
	unsigned long pins;
	const char *moved_by;
} well_known[] = {
	{ "@(hifiberry|iqaudio|allo-|justboom|audioinjector|rpi-@(dac|codec|digi))*", I2S_GPIOS },
	{ "hifiberry-@(dac|adc|studio-dac)8x*", GPIOS(18, 27) },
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

static char *words_of(const struct config_line *line)
{
	return format("%s%s", line->kind == LINE_UART ? "enable_uart=" : "", line->value);
}

/* A bare name switches on. A bus's switch becomes its node's status, which may be given itself. */
static bool switches_on(const char *value)
{
	bool on;

	return !value || !strcmp(value, "okay") || (parse_flag(value, &on) && on);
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
			if (switches_on(value))
				user = user_under_filter(format("%s is on, and", name), line);
			else if (!line->filter)
				user = NULL;
		}
	}
	return user;
}

/* Returns whether a line of @config switches on the I2C bus of header pins 3 and 5. */
bool config_switches_i2c_on(const struct config *config)
{
	return switched_on(config, I2C_SWITCHES);
}

/* Returns the GPIOs in the list that starts a text such as 4,17-19=op,dh. */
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

/* Returns the GPIOs that a word names, if it has a usual name for that: gpiopin=4, pins_18_19. */
static unsigned long pins_of_parameter(const char *word)
{
	static const char number[] =
		"@(?(*_)pin?(2|_[ab])|?(*_)gpio?(pin|_pin|_sda|_scl))=+([0-9])";

	if (!fnmatch("pins_+([0-9])_+([0-9])?(=*)", word, FNM_EXTMATCH))
		return listed_pins(strchr(word, '_') + 1) | listed_pins(strrchr(word, '_') + 1);
	return fnmatch(number, word, FNM_EXTMATCH) ? 0 : listed_pins(strchr(word, '=') + 1);
}

static bool has_parameter(const char *parameters, const char *name)
{
	for (char *rest = format("%s", parameters), *word; (word = strsep(&rest, ","));)
		if (is_word(name, word, strcspn(word, "=")))
			return true;
	return false;
}

/* Returns the GPIOs that an overlay probably takes, going by its name and its parameters. */
static unsigned long guess_pins(const char *name, const char *parameters)
{
	unsigned long pins = 0;

	for (char *rest = format("%s", parameters), *word; (word = strsep(&rest, ","));)
		pins |= pins_of_parameter(word);

	for (size_t i = 0; i < ARRAY_SIZE(well_known); i++) {
		const char *moved_by = well_known[i].moved_by;

		if (moved_by && has_parameter(parameters, moved_by))
			continue;
		if (!fnmatch(well_known[i].pattern, name, FNM_EXTMATCH))
			pins |= well_known[i].pins;
	}
	return pins;
}

static void add_overlay(struct pin_users *users, const struct boot_files *boot,
			const struct overlay_folders *folders, size_t index)
{
	const struct config_line *line = &boot->whole.lines[index];
	const char *name = overlay_name_in(line->value);
	const char *user = user_under_filter(format("the overlay %s", name), line);
	const char *parameters = overlay_parameters_at(&boot->whole, index);
	struct overlay_pins taken = {};
	bool found = false;

	if (!is_other_overlay(name))
		return;

	for (size_t i = 0; i < folders->count && !found; i++) {
		const char *path = format("%s/%s%s.dtbo", boot->dir, folders->prefixes[i], name);

		found = overlay_pins_read(path, parameters, &taken);
	}
	pin_map_add(&users->map, found ? taken.gpios : guess_pins(name, parameters), user);
	if (taken.uses_i2c && !users->shares_i2c)
		pin_map_add(&users->map, I2C_GPIOS, user);
}

/*
 * Adds the hardware that config.txt sets up: overlays, gpio= lines and the board's own buses. @root
 * is that of the system that the file belongs to, or NULL.
 */
void config_pins_add_or_die(struct pin_users *users, const struct boot_files *boot,
			    const char *root)
{
	const struct board_trees trees = board_trees_read_or_die(boot, root);
	bool *unread = allocate((boot->whole.count + 1) * sizeof(*unread));
	struct overlay_folders folders;

	overlay_folders_find_or_die(boot, &folders);
	board_pins_add(users, boot, &folders, &trees, unread);
	for (size_t i = 0; i < boot->whole.count; i++) {
		const struct config_line *line = &boot->whole.lines[i];

		if (line->kind == LINE_OVERLAY && (!trees.count || unread[i]))
			add_overlay(users, boot, &folders, i);
		else if (line->kind == LINE_GPIO)
			pin_map_add(&users->map, listed_pins(line->value),
				    user_under_filter(format("the line gpio=%s", line->value),
						      line));
	}
	free(unread);

	for (size_t i = 0; i < ARRAY_SIZE(switches); i++) {
		const char *user = switched_on(&boot->whole, switches[i].names);

		/* A tree knows its buses, but the firmware sets up the serial port. */
		if (trees.count && switches[i].pins != UART_GPIOS)
			continue;
		if (user && !(switches[i].pins == I2C_GPIOS && users->shares_i2c))
			pin_map_add(&users->map, switches[i].pins, user);
	}
	users->analogue_audio = switched_on(&boot->whole, "audio");
}
