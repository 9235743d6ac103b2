/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HD44780_MODULES_H
#define AUXLCD_HD44780_MODULES_H

#include "../bus/backpack.h"
#include "../bus/i2c-native.h"
#include "../text/rom.h"
#include "controller.h"

enum { MODULE_HD44780, MODULE_WS0010, GPIO_MODULES };
enum {
	MODULE_PCF8574, MODULE_ADAFRUIT_BACKPACK, MODULE_ADAFRUIT_PLATE, MODULE_AIP31068,
	MODULE_ST7032, I2C_MODULES
};

/**
 * struct hd44780_module - a kind of board, as the overlays' parameter "module" names it
 * @clone: its controller
 * @rom: the ROM that it usually has
 * @no_refresh: a refresh may be seen, so there is none unless the user asks
 * @address: its usual one on I2C
 * @serial: the controller itself is on I2C
 * @wiring: or else that of its expander; NULL for a PCF8574, where the user says
 */
struct hd44780_module {
	const struct hd44780_clone *clone;
	enum lcd_rom rom;
	bool no_refresh;
	u8 address;
	bool serial;
	const struct lcd_backpack_wiring *wiring;
};

union hd44780_i2c_bus {
	struct lcd_backpack backpack;
	struct lcd_serial serial;
};

extern const char *const hd44780_gpio_names[GPIO_MODULES + 1];
extern const struct hd44780_module hd44780_gpio_modules[GPIO_MODULES];
extern const char *const hd44780_i2c_names[I2C_MODULES + 1];
extern const struct hd44780_module hd44780_i2c_modules[I2C_MODULES];

struct lcd_bus *hd44780_i2c_bus_init(union hd44780_i2c_bus *bus, struct lcd_link *link,
				     const struct hd44780_module *module, unsigned int backpack,
				     bool light_active_low);

#endif
