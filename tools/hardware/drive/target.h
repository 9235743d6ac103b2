/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_DRIVE_TARGET_H
#define AUXLCD_HARDWARE_DRIVE_TARGET_H

#include "../../common/display/arguments.h"
#include "../advice/datasheets.h"

#define I2C_PATH_START	"/dev/i2c-"

#define TARGET_OPTIONS	DISPLAY_OPTIONS, VALUE_OPTION("chip"), VALUE_OPTION("panel")

#define TARGET_USAGE \
	"It takes the display in config.txt. Of several, name one by its overlay or label=.\n" \
	DISPLAY_USAGE \
	"  --panel NAME     hy-1602f, bc-1602b or 162k\n" \
	"  --chip PATH      a GPIO chip other than the header's\n"

/**
 * struct target - the character module that a tool works on, and how this machine reaches it
 * @display: its description
 * @gpio_chip: the value of --chip, or NULL for the header's chip
 * @i2c_path: the device of its bus, or NULL for a module on GPIO pins
 * @has_bus_option: --i2c has named that bus
 * @is_configured: @display is from config.txt
 * @datasheet: that of --panel, or NULL
 * @args: the words from which @display is made
 */
struct target {
	struct display_config display;
	const char *gpio_chip;
	const char *i2c_path;
	bool has_bus_option;
	bool is_configured;
	const struct datasheet *datasheet;
	struct display_args args;
};

const char *i2c_path_of(const struct display_config *display);
int i2c_bus_of_path(const char *path);
void target_option_or_die(struct target *target, const char *name, const char *value);
void target_finish_or_die(struct target *target, char **arguments);
bool target_is_described(const struct target *target);
bool target_has_address(const struct target *target);
void target_print_wiring(const struct target *target);
void target_print_result(const struct target *target);

#endif
