/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_DRIVE_I2C_H
#define AUXLCD_HARDWARE_DRIVE_I2C_H

#include "../../common/system/i2c-dev.h"
#include "target.h"

/**
 * struct i2c_chip - a chip at one address
 * @link: what the driver's code talks through. It has no ops until the chip is opened.
 * @fd: of the bus's device
 * @longest: the most bytes in one transfer
 */
struct i2c_chip {
	struct lcd_link link;
	int fd;
	unsigned int longest;
};

/**
 * struct i2c - a module on I2C. It starts zeroed.
 * @display: its expander or its controller
 * @light: its backlight's chip
 * @light_chip: the kind of that chip, or NULL if there is none
 * @storage: for @bus
 * @bus: what the driver's controller code drives
 */
struct i2c {
	struct i2c_chip display;
	struct i2c_chip light;
	const struct lcd_light_chip *light_chip;
	union hd44780_i2c_bus storage;
	struct lcd_bus *bus;
};

bool i2c_is_held_or_die(const struct target *target);
struct lcd_bus *i2c_bus_or_die(struct i2c *i2c, const struct target *target);
void i2c_set_light_or_die(struct i2c *i2c, double percent);
__noreturn void die_of_bus(int error);

#endif
