// SPDX-License-Identifier: GPL-2.0
/* The kinds of character module in module-list.h, and the bus that each needs. */

#include <linux/kernel.h>

#include "../bus/mcp230xx.h"
#include "clones.h"
#include "modules.h"

static const struct hd44780_module modules[] = {
#define GPIO_MODULE(id, ...)	{ .compatible = COMPATIBLE_PREFIX id, __VA_ARGS__ },
#define I2C_MODULE		GPIO_MODULE
#include "module-list.h"
#undef GPIO_MODULE
#undef I2C_MODULE
};

/* Returns a row of the table of modules, or NULL past the last. The first is the plain HD44780. */
const struct hd44780_module *hd44780_module_at(unsigned int index)
{
	return index < ARRAY_SIZE(modules) ? &modules[index] : NULL;
}

/* Returns whether a module of that kind can have that address on I2C. */
bool hd44780_module_can_be_at(const struct hd44780_module *module, unsigned int address)
{
	for (unsigned int i = 0; i < ADDRESS_RANGES && module->addresses[i].last; i++)
		if (address >= module->addresses[i].first && address <= module->addresses[i].last)
			return true;
	return false;
}

/*
 * Sets up the bus of a module on I2C in @bus, which is zeroed, and returns it.
 * @backpack and @light_active_low count only for a PCF8574.
 */
struct lcd_bus *hd44780_i2c_bus_init(union hd44780_i2c_bus *bus, struct lcd_link *link,
				     const struct hd44780_module *module,
				     const struct lcd_backpack_wiring *backpack,
				     bool light_active_low)
{
	struct lcd_backpack_wiring wiring;

	if (module->bus == BUS_NATIVE_I2C) {
		lcd_i2c_native_init(&bus->native, link);
		return &bus->native.bus;
	}

	if (module->bus == BUS_PCF8574) {
		wiring = *backpack;
		wiring.light_active_low |= light_active_low;
	} else {
		wiring = *module->wiring;
	}
	lcd_backpack_init(&bus->backpack, link, &wiring);
	return &bus->backpack.bus;
}
