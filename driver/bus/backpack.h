/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_BUS_BACKPACK_H
#define AUXLCD_BUS_BACKPACK_H

#include "bus.h"
#include "link.h"

/* Enough for every cell and glyph of a 20x4 at 100 kHz. */
#define BACKPACK_QUEUE	640U

struct lcd_backpack;

/**
 * struct lcd_expander - a port expander that has registers, unlike a PCF8574
 * @latch: the register that takes the stream of port states
 * @set_up: readies it from any state. Returns the port's state, or a negative errno.
 * @check: returns -ECONNRESET if it needs @set_up again
 * @hand_back: gives it the register map and the pointer that it has at power-on
 * @set_colour: optional; sets red and green. The wiring's light is then blue.
 * @read_keys: optional; as in &struct lcd_bus_ops
 */
struct lcd_expander {
	u8 latch;
	int (*set_up)(struct lcd_link *link, u8 port, u32 colour);
	int (*check)(struct lcd_link *link);
	void (*hand_back)(struct lcd_link *link);
	int (*set_colour)(struct lcd_link *link, u32 colour);
	int (*read_keys)(struct lcd_link *link);
};

/* Bit numbers of the expander's port. DB5 to DB7 follow DB4, upwards or downwards. */
struct lcd_backpack_wiring {
	const char *name;	/* as the parameter "backpack" has it; only for a PCF8574 */
	u8 rs;
	u8 rw;			/* only for a PCF8574 */
	u8 enable;
	u8 db4;
	bool data_downwards;
	u8 light;
	bool light_active_low;
	const struct lcd_expander *expander;	/* NULL for a PCF8574 */
};

struct lcd_backpack {
	struct lcd_bus bus;
	struct lcd_bus_ops ops;
	struct lcd_link *link;
	struct lcd_backpack_wiring wiring;
	u32 owed_ns;	/* before the next strobe */
	u32 colour;
	u8 port;	/* the last byte queued */
	bool port_known;
	int error;
	unsigned int queued;
	u8 queue[1 + BACKPACK_QUEUE];	/* the first byte is kept free for a register's number */
};

const struct lcd_backpack_wiring *lcd_backpack_at(unsigned int index);
const char *lcd_backpack_choice(unsigned int index);
void lcd_backpack_init(struct lcd_backpack *backpack, struct lcd_link *link,
		       const struct lcd_backpack_wiring *wiring);

#endif
