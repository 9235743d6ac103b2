/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_DOORS_BACKPACKS_H
#define AUXLCD_LCD_RUN_DOORS_BACKPACKS_H

#include "../module/module.h"
#include "../preload/message.h"
#include "clues.h"

/**
 * struct backpack - a PCF8574 that leads to the module
 * @address: its address, on every bus
 * @wiring: of its port
 * @is_named: it answers even where a real chip does
 * @own_bus: the bus on which the display's own chip has that address, or NO_REAL_BUS
 * @may_be_foreign: that chip is no PCF8574, and nothing has been written yet
 * @is_foreign: the program speaks to that chip, so its bytes mean nothing here
 * @port: what was last written
 * @is_probed: for each bus, whether we have looked for a real chip at that address
 * @has_real_chip: and whether there is one
 */
struct backpack {
	int address;
	struct lcd_backpack_wiring wiring;
	bool is_named;
	int own_bus;
	bool may_be_foreign;
	bool is_foreign;
	u8 port;
	bool is_probed[LAST_I2C_BUS + 1];
	bool has_real_chip[LAST_I2C_BUS + 1];
};

struct backpacks {
	struct backpack list[BACKPACKS_MAX];
	int count;
};

void backpacks_init(struct backpacks *backpacks, const struct display_config *display, int address,
		    const struct lcd_backpack_wiring *wiring);
int backpacks_find(struct backpacks *backpacks, int bus, int address, struct clues *clues);
void backpack_write(struct backpack *backpack, struct module *module, const u8 *bytes,
		    size_t count, struct clues *clues);
u8 backpack_read(const struct backpack *backpack, const struct module *module);

#endif
