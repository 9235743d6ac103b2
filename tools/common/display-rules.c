// SPDX-License-Identifier: GPL-2.0
/* The rules that an overlay's parameters must keep between them. */

#include <string.h>

#include "cli.h"
#include "display.h"

/*
 * The label names a node under the root, which would be merged into the Pi's own of that name.
 * These are for when no tree is at hand; on a running Pi, lcd-setup also looks.
 */
static const char *const pi_nodes[] = {
	"aliases", "arm-pmu", "audio", "axi", "chosen", "clocks", "cooling_fan", "cpus", "dummy",
	"emmc2bus", "firmware", "gpu", "hvs", "leds", "memory", "nvmem", "phy", "pmu", "psci",
	"pwr_button", "reserved-memory", "scb", "soc", "sound", "system", "thermal-zones", "timer",
	"v3dbus",
};

static const char *claim(struct pin_map *map, unsigned long pins, const char *user)
{
	for (unsigned int pin = 0; pin < HEADER_GPIOS; pin++) {
		if (!(pins & BIT(pin)))
			continue;
		if (map->users[pin] && map->users[pin] != user)
			return complaint("GPIO %u is used twice, by %s and by %s: move one of them",
					 pin, map->users[pin], user);
		map->users[pin] = user;
	}
	return NULL;
}

/* Its pins are fixed. 18-bit colour leaves six GPIOs, and 24-bit colour none. */
static const char *claim_tft(const struct overlay_use *use, struct pin_map *map)
{
	const unsigned long tsc2007 = BIT(10) | BIT(11) | BIT(27);
	const unsigned long ads7846 = tsc2007 | BIT(19) | BIT(26);
	const unsigned long light = BIT(18);
	bool deep = overlay_number(use, "depth");
	long touch = overlay_number(use, "touch");
	const char *clash;

	clash = claim(map, deep ? ~0UL : ~(ads7846 | light), deep ? "depth=24" : "the TFT");
	if (!clash && touch <= 1)
		clash = claim(map, touch ? ads7846 : tsc2007, "touch (try touch=none)");
	if (!clash && overlay_number(use, "backlight"))
		clash = claim(map, light, "the TFT's backlight (try backlight=off)");
	return clash;
}

/* Adds to the pins that @map has already. Only a bus may be shared. */
const char *overlay_claim_pins(const struct overlay_use *use, struct pin_map *map)
{
	static const char i2c_bus[] = "the I2C bus";
	const char *clash = NULL;

	if (overlay_is_on_usual_bus(use))
		clash = claim(map, I2C_GPIOS, i2c_bus);
	if (use->overlay == OVERLAY_TFT)
		clash = claim_tft(use, map);

	for (struct parameter parameter = {}; !clash && parameter_next(use->overlay, &parameter);) {
		long pin = overlay_number(use, parameter.name);

		if (pin == UNSET || !parameter_is_pin(&parameter))
			continue;
		if (map->users[pin] == parameter.name)
			map->users[pin] = "another display";
		clash = claim(map, BIT(pin), parameter.name);
	}
	return clash;
}

static const char *check_kind_of_module(const struct overlay_use *use)
{
	const struct hd44780_module *module = overlay_module(use);
	long rom = overlay_number(use, "rom");

	if (overlay_has(use, "backpack") && (module->serial || module->wiring))
		return "backpack is only for a PCF8574: leave it out, or leave out module";
	if (overlay_number(use, "light") > 0 && !module->serial)
		return "light needs module=aip31068 or module=st7032";
	if (overlay_has(use, "light_addr") && overlay_number(use, "light") <= 0)
		return "light_addr needs light, which names the chip";
	if (overlay_has(use, "light_addr") &&
	    overlay_number(use, "light_addr") == overlay_number(use, "addr"))
		return "light_addr is the address of the backlight's chip, and not the display's";
	if (module == &hd44780_gpio_modules[MODULE_WS0010] && (rom == ROM_A02 || rom == ROM_ST7032))
		return "a WS0010 has the ROMs a00, cyrillic and european";
	if (overlay_has(use, "contrast") && !overlay_has(use, "contrast_pwm") &&
	    !module->clone->has_contrast)
		return "contrast needs contrast_pwm";
	return NULL;
}

static const char *check_character_module(const struct overlay_use *use)
{
	int low_lines = overlay_has(use, "pin_d0") + overlay_has(use, "pin_d1") +
			overlay_has(use, "pin_d2") + overlay_has(use, "pin_d3");
	const struct hd44780_geometry geometry = overlay_geometry(use);

	if (low_lines % 4)
		return "an 8-bit bus needs all of pin_d0 to pin_d3";
	if (overlay_number(use, "read") == 1 && !overlay_has(use, "pin_rw"))
		return "read needs pin_rw";
	return check_kind_of_module(use) ?: hd44780_geometry_fault(&geometry);
}

void overlay_check_or_die(const struct overlay_use *use)
{
	const char *fault = overlay_claim_pins(use, &(struct pin_map){});
	const char *label = overlay_text(use, "label");

	for (size_t i = 0; label && use->overlay != OVERLAY_I2C && i < ARRAY_SIZE(pi_nodes); i++)
		if (!strcmp(label, pi_nodes[i]))
			die_usage(LABEL_IS_TAKEN, label);
	if (!fault && (use->overlay == OVERLAY_GPIO || use->overlay == OVERLAY_I2C))
		fault = check_character_module(use);
	if (fault)
		die_usage("%s", fault);
}
