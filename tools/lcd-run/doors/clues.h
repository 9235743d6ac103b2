/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_DOORS_CLUES_H
#define AUXLCD_LCD_RUN_DOORS_CLUES_H

#include <linux/types.h>

#define I2C_ADDRESSES	128

/**
 * struct clues - what a program has done that may tell why nothing shows
 * @tried: the addresses that it has tried, of those where a module can be and none of ours is
 * @has_found_backpack: it has tried one of ours, as i2cdetect does
 * @port_writes: how many bytes it has written to a backpack of ours
 * @written_address: that backpack's
 * @foreign_address: where it has spoken to the display's own chip, which is no PCF8574; or 0
 * @signals: the mask of the module's signals that it has set through their pins
 * @outputs: the mask of the GPIOs that it has made outputs, but for the display's
 * @dead_pins: the mask of those that it has set up, though there is no real RPi.GPIO
 * @sudo: the name of a program that it has started and that drops our library, or NULL
 * @static_program: likewise, of one that is statically linked
 * @uses_display: it has opened /dev/lcd itself
 */
struct clues {
	bool tried[I2C_ADDRESSES];
	bool has_found_backpack;
	unsigned long port_writes;
	int written_address;
	int foreign_address;
	unsigned long signals;
	unsigned long outputs;
	unsigned long dead_pins;
	char *sudo;
	char *static_program;
	bool uses_display;
};

void clues_note_start(struct clues *clues, const char *program);
const char *clues_likely_cause(const struct clues *clues, bool has_ended);
const char *clues_dead_pins(const struct clues *clues);

#endif
