/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HD44780_MODULES_H
#define AUXLCD_HD44780_MODULES_H

#include "../bus/backpack.h"
#include "../bus/i2c-native.h"
#include "../text/rom.h"
#include "controller.h"

#define COMPATIBLE_PREFIX	"auxlcd,"
#define ADDRESS_RANGES		2

enum hd44780_bus_kind {
	BUS_GPIO,
	BUS_PCF8574,	/* an expander with no registers, wired as the user says */
	BUS_EXPANDER,	/* one with registers, on a board whose wiring is known */
	BUS_NATIVE_I2C,	/* the controller itself is on I2C */
};

enum hd44780_contrast {
	CONTRAST_BY_VOLTAGE,	/* on the pin V0, from a potentiometer or from PWM */
	CONTRAST_BY_COMMAND,
	CONTRAST_FIXED,		/* by the board */
	CONTRAST_NONE,		/* an OLED, which has no backlight either */
};

/**
 * struct hd44780_module - a kind of character module, as it is sold
 * @name: as the overlays' parameter "module" has it
 * @compatible: of its node in the device tree
 * @marking: what is printed on its board, in a phrase for the user
 * @clone: its controller
 * @wiring: of its expander, for BUS_EXPANDER
 * @bus: how its controller is reached
 * @address: its usual one on I2C
 * @other_address: the next most usual, or 0
 * @addresses: all that it can have. A range that is not needed is zero.
 * @no_refresh: a refresh may be seen, so there is none unless the user asks
 * @supply_mv: its supply voltage
 * @rom: the ROM that it usually has
 * @lacks_roms: the mask of those that it never has
 * @contrast: how its contrast is set
 */
struct hd44780_module {
	const char *name;
	const char *compatible;
	const char *marking;
	const struct hd44780_clone *clone;
	const struct lcd_backpack_wiring *wiring;
	enum hd44780_bus_kind bus;
	u8 address;
	u8 other_address;
	struct {
		u8 first;
		u8 last;
	} addresses[ADDRESS_RANGES];
	bool no_refresh;
	unsigned int supply_mv;
	enum lcd_rom rom;
	unsigned int lacks_roms;
	enum hd44780_contrast contrast;
};

/* Room for whichever bus a module on I2C needs. */
union hd44780_i2c_bus {
	struct lcd_backpack backpack;
	struct lcd_i2c_native native;
};

const struct hd44780_module *hd44780_module_at(unsigned int index);
bool hd44780_module_can_be_at(const struct hd44780_module *module, unsigned int address);
struct lcd_bus *hd44780_i2c_bus_init(union hd44780_i2c_bus *bus, struct lcd_link *link,
				     const struct hd44780_module *module,
				     const struct lcd_backpack_wiring *backpack,
				     bool light_active_low);

#endif
