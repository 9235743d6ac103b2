/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BACKPACK_PORT_H
#define AUXLCD_COMMON_BACKPACK_PORT_H

#include "../../../driver/bus/backpack.h"
#include "../../../driver/hd44780/controller.h"

/**
 * struct backpack_port - a PCF8574 and the module behind it
 * @fd: of the I2C bus, with the chip selected
 * @latch: the byte that was last written to the chip
 * @wiring: set by the owner before it uses @bus or a strobe
 * @bus: to the module. Its functions end the program if the I2C bus fails.
 */
struct backpack_port {
	int fd;
	u8 latch;
	const struct lcd_backpack_wiring *wiring;
	struct lcd_bus bus;
};

u8 backpack_data_mask(const struct lcd_backpack_wiring *wiring);
void backpack_set_or_die(struct backpack_port *port, u8 latch);
u8 backpack_levels_or_die(const struct backpack_port *port);
u8 backpack_strobe_or_die(struct backpack_port *port, u8 lines);
void backpack_pause_after_strobe(unsigned int strobes_before);
void backpack_rest_or_die(struct backpack_port *port);
struct hd44780 backpack_controller(struct backpack_port *port, bool can_read);

#endif
