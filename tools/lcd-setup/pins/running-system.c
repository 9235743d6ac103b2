// SPDX-License-Identifier: GPL-2.0
/*
 * Which pins a running system has given to other hardware. That includes a HAT, whose overlay is in
 * its own memory and not in config.txt.
 */

#include <stdlib.h>
#include <string.h>

#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "../../common/system/gpio.h"
#include "../../common/system/running.h"
#include "running-system.h"

/* What the displays that run have themselves, and which is therefore no other user. */
struct own_hardware {
	bool i2c;
	bool pwm;
	bool stock;	/* one may be charlcd's */
	unsigned long buttons;	/* the mask of their GPIOs */
};

static FILE *open_pin_functions(const char *root)
{
	char *chips = format(HEADER_CHIPS);

	while (chips) {
		const char *pattern = format("sys/kernel/debug/pinctrl/*%s/pinmux-pins",
					     strsep(&chips, "|"));
		const char *path = first_match(root, pattern);

		if (path)
			return fopen(path, "re");
	}
	return NULL;
}

/* A line is "pin 18 (gpio18): device fe203000.i2s function ...", or the same without "device". */
static void add_pin_function(struct pin_users *users, const char *line,
			     const struct own_hardware *own)
{
	unsigned long gpio = strtoul(line + strcspn(line, " "), NULL, 10);
	char device[64];

	if (gpio >= HEADER_GPIOS || !strstr(line, " function "))
		return;
	if (sscanf(line, "%*[^:]: device %63s", device) != 1 &&
	    sscanf(line, "%*[^:]: %63s", device) != 1)
		return;
	if ((own->i2c && strstr(device, ".i2c")) || (own->pwm && strstr(device, ".pwm")))
		return;
	pin_map_add(&users->map, BIT(gpio), format("on this Pi, %s", device));
}

static void add_pin_functions(struct pin_users *users, const char *root,
			      const struct own_hardware *own)
{
	FILE *file = open_pin_functions(root);
	char line[256];

	if (!file)
		return;
	while (fgets(line, sizeof(line), file))
		add_pin_function(users, line, own);
	fclose(file);
}

static bool is_own_line(unsigned int gpio, const char *holder, const struct own_hardware *own)
{
	if (own->buttons & BIT(gpio))
		return true;
	/* A line whose holder has no name belongs to a bus or to the PWM. */
	if (!strcmp(holder, NAMELESS_HOLDER))
		return (own->i2c && BIT(gpio) & I2C_GPIOS) || (own->pwm && BIT(gpio) & PWM_GPIOS);
	/* charlcd names each line by its job. */
	if (own->stock && word_index("data|enable|rs|rw|backlight", holder) >= 0)
		return true;
	return !strcmp(holder, DRIVER_CONSUMER);
}

static void add_held_lines(struct pin_users *users, const struct own_hardware *own)
{
	struct gpiod_chip *chip = chip_open_header();

	for (unsigned int gpio = 0; chip && gpio < HEADER_GPIOS; gpio++) {
		const char *holder = line_holder(chip, gpio);

		if (holder && *holder && !is_own_line(gpio, holder, own))
			pin_map_add(&users->map, BIT(gpio), format("on this Pi, %s", holder));
	}
}

/* Adds the hardware that the system at @root runs. Only this system's GPIO chip can be asked. */
void running_pins_add(struct pin_users *users, const char *root, bool is_this_system)
{
	struct running_displays displays = running_displays_read(root);
	struct own_hardware own = { .i2c = users->shares_i2c };

	for (size_t i = 0; i < displays.count; i++) {
		const struct running_display *display = &displays.list[i];

		if (display->stock)
			own.stock = true;
		if (display->name && display_has_pwm(&display->config))
			own.pwm = true;
		for (enum button button = 0; button < BUTTONS; button++)
			if (running_button_works(display, button))
				own.buttons |= BIT(display->config.buttons[button]);
	}

	add_pin_functions(users, root, &own);
	if (is_this_system)
		add_held_lines(users, &own);
}
