// SPDX-License-Identifier: GPL-2.0
/* The rules that a display's parameters must keep between them. */

#include <ctype.h>
#include <string.h>

#include "../base/errors.h"
#include "../base/strutils.h"
#include "pin-map.h"
#include "rules.h"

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

/* Each of these functions returns what is wrong, or NULL. */
static const char *label_fault(const struct display_config *display)
{
	/* On I2C the node is under the bus's, and not under the root. */
	if (!display->label || display->overlay == OVERLAY_I2C)
		return NULL;

	for (size_t i = 0; i < ARRAY_SIZE(pi_nodes); i++)
		if (!strcmp(display->label, pi_nodes[i]))
			return complaint(LABEL_IS_TAKEN, display->label);
	return NULL;
}

static const char *lines_fault(const struct display_config *display)
{
	unsigned int low_lines = 0;

	for (enum signal signal = SIGNAL_DB0; signal < SIGNAL_DB4; signal++)
		if (display->pins[signal] != NO_GPIO)
			low_lines++;

	if (low_lines != 0 && low_lines != 4)
		return "an 8-bit bus needs all of pin_d0 to pin_d3";
	if (display->reads_busy_flag && display->pins[SIGNAL_RW] == NO_GPIO)
		return "read needs pin_rw";
	return NULL;
}

static const char *knob_fault(const struct display_config *display)
{
	bool has_a = display->buttons[BUTTON_KNOB_A] != NO_GPIO;
	bool has_b = display->buttons[BUTTON_KNOB_B] != NO_GPIO;

	return has_a == has_b ? NULL : "a knob has two pins: give both knob_a and knob_b";
}

/* As in "module=aip31068 or module=st7032". */
static const char *modules_with_light_chips(void)
{
	const struct hd44780_module *module;
	char *names = NULL;

	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++)
		if (module->bus == BUS_NATIVE_I2C)
			append(&names, "%smodule=%s", names ? " or " : "", module->name);
	return names;
}

static const char *light_fault(const struct display_config *display)
{
	if (display->light_chip && display->module->bus != BUS_NATIVE_I2C)
		return complaint("light needs %s", modules_with_light_chips());
	if (!display_is_given(display, &display->light_address))
		return NULL;

	if (!display->light_chip)
		return "light_addr needs light, which names the chip";
	if (display->light_address == display->address)
		return "light_addr is the address of the backlight's chip, and not the display's";
	return NULL;
}

static const char *dark_start_fault(const struct display_config *display)
{
	const struct hd44780_module *module = display->module;

	if (display->overlay == OVERLAY_TFT || display->light_starts_on ||
	    display_has_light_gpio(display))
		return NULL;

	if (module && module->contrast == CONTRAST_NONE)
		return "an OLED has no backlight: with an empty boot_message= it starts dark";
	if (!module || module->bus == BUS_GPIO)
		return "backlight=off needs a GPIO that switches the light: give pin_bl or bl_pwm";
	if (module->bus == BUS_NATIVE_I2C && !display->light_chip)
		return "backlight=off needs light, which names the backlight's chip, or bl_pwm";
	return NULL;
}

static const char *rom_fault(const struct display_config *display)
{
	const struct hd44780_module *module = display->module;
	char *chip, *roms = NULL;
	const char *last = NULL;

	if (!(module->lacks_roms & BIT(display->settings[SETTING_ROM])))
		return NULL;

	/* "ascii" is no ROM of its own, but a way to use any. */
	for (enum lcd_rom rom = 0; rom < ROMS; rom++) {
		if (rom == ROM_ASCII || module->lacks_roms & BIT(rom))
			continue;
		if (last)
			append(&roms, "%s%s", roms ? ", " : "", last);
		last = lcd_rom_names[rom];
	}
	chip = format("%s", module->name);
	for (char *at = chip; *at; at++)
		*at = (char)toupper((unsigned char)*at);
	if (!roms)
		return complaint("a %s has the ROM %s", chip, last);
	return complaint("a %s has the ROMs %s and %s", chip, roms, last);
}

static const char *module_fault(const struct display_config *display)
{
	const struct hd44780_module *module = display->module;

	if (display_is_given(display, &display->backpack) && module->bus != BUS_PCF8574)
		return "backpack is only for a PCF8574: leave it out, or leave out module";
	if (display_is_given(display, &display->settings[SETTING_CONTRAST]) &&
	    display->contrast_pwm == NO_GPIO && module->contrast != CONTRAST_BY_COMMAND)
		return "contrast needs contrast_pwm";
	return NULL;
}

static const char *size_fault(const struct display_config *display)
{
	const struct hd44780_geometry geometry = display_geometry(display);

	return hd44780_geometry_fault(&geometry);
}

static const char *pins_fault(const struct display_config *display)
{
	struct pin_map map = {};

	return pin_map_claim(&map, display);
}

/* Ends the program, as wrong usage, if the display's parameters do not fit together. */
void display_check_or_die(const struct display_config *display)
{
	static const struct {
		const char *(*fault)(const struct display_config *display);
		bool needs_module;
	} rules[] = {
		{ label_fault }, { pins_fault }, { lines_fault, true }, { module_fault, true },
		{ light_fault, true }, { rom_fault, true }, { size_fault, true },
		{ dark_start_fault }, { knob_fault },
	};

	for (size_t i = 0; i < ARRAY_SIZE(rules); i++) {
		const char *fault;

		if (rules[i].needs_module && !display->module)
			continue;
		fault = rules[i].fault(display);
		if (fault)
			die_usage("%s", fault);
	}
}
