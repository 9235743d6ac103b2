/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_BUS_BUS_H
#define AUXLCD_BUS_BUS_H

#include <linux/types.h>

/* Colours are 0xRRGGBB. */
#define LCD_WHITE	0xffffffU

/* A 6800-style parallel bus: data lines, RS, R/W, and an E line for each chip. */
struct lcd_bus;

struct lcd_bus_timing {
	u32 cycle_ns;
	u32 high_ns;	/* covers data set-up and the read delay */
	u32 low_ns;
	u32 setup_ns;	/* of RS and R/W, before E rises */
};

/**
 * struct lcd_bus_ops - what a bus does; every call may sleep
 * @write: latches @value into each chip of the mask @chips. It may be queued.
 * @read: reads the data lines of the mask @lines from one chip, and maybe more.
 *	NULL unless reading is allowed.
 * @wait: holds the next strobe back until @ns after the last, or after the
 *	last flush if there was no strobe since
 * @flush: sends what is queued, and returns the first error since the last flush.
 *	-ECONNRESET says that the module has lost power, but answers again, and
 *	-EAGAIN that it has taken only some bytes, because a transfer lost arbitration.
 * @refresh: optional; comes before a start or a refresh, since its own chip may have lost power
 * @hand_back: optional; leaves its own chip as other programs expect to find it, with the pins as
 *	they are. It comes last, after a flush.
 * @set_light: optional; switches a backlight that hangs on the bus itself
 * @read_keys: optional; returns the mask of the pressed ones among enter, right, down,
 *	up and left, or an error as @flush does. It alone may overlap the other calls.
 */
struct lcd_bus_ops {
	void (*write)(struct lcd_bus *bus, unsigned int chips, bool rs, u8 value);
	u8 (*read)(struct lcd_bus *bus, unsigned int chip, bool rs, u8 lines);
	void (*wait)(struct lcd_bus *bus, u32 ns);
	int (*flush)(struct lcd_bus *bus);
	void (*refresh)(struct lcd_bus *bus);
	void (*hand_back)(struct lcd_bus *bus);
	int (*set_light)(struct lcd_bus *bus, u32 colour);
	int (*read_keys)(struct lcd_bus *bus);
};

struct lcd_bus {
	const struct lcd_bus_ops *ops;
	unsigned int width;	/* data lines: 4 or 8 */
	unsigned int chips;	/* E lines: 1 or 2 */
	bool slow_rs;		/* changing RS takes time of its own */
	bool has_colour;	/* its light has a switch for each of red, green and blue */
};

#endif
