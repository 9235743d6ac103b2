/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HD44780_CONTROLLER_H
#define AUXLCD_HD44780_CONTROLLER_H

#include "../bus/bus.h"

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02
#define HD44780_ENTRY_MODE		0x04
#define  HD44780_ENTRY_INCREMENT	0x02
#define HD44780_CONTROL			0x08
#define  HD44780_CONTROL_DISPLAY	0x04
#define  HD44780_CONTROL_CURSOR		0x02
#define  HD44780_CONTROL_BLINK		0x01
#define HD44780_FUNCTION		0x20
#define  HD44780_FUNCTION_8_BITS	0x10
#define  HD44780_FUNCTION_TWO_LINES	0x08
#define  HD44780_FUNCTION_TALL_FONT	0x04
#define HD44780_GLYPH_ADDRESS		0x40
#define HD44780_TEXT_ADDRESS		0x80

#define HD44780_STATUS_BUSY		0x80

#define HD44780_CHIPS			2U
#define HD44780_CELLS			80U
#define HD44780_LINE_CELLS		40U
#define HD44780_SECOND_LINE		0x40U

/* The slowest rated oscillator. */
#define HD44780_CLOCK_KHZ		190U

/* From power-on to the first instruction, whatever the oscillator. */
#define HD44780_POWER_ON_NS		40000000

struct hd44780;

/**
 * struct hd44780_clone - how a controller differs from the HD44780; 0 is for no difference
 * @power_on_ns: the time that it needs for itself after power-on
 * @settle_ns: from @regain_step until the display may be switched on, if it had lost power
 * @function_bits: what it makes of the bits for the lines and the font, with that ROM
 * @regain_step: from any state up to and with the function set, unseen if it can be
 * @clear: switches the display off and clears it, as the last step of a start
 * @sure_slots: the glyph slots that every module has, if some lack the highest
 * @has_contrast: @regain_step sends the contrast
 * @dark_function: the function may only be changed while the display is off
 */
struct hd44780_clone {
	u32 power_on_ns;
	u32 settle_ns;
	u8 (*function_bits)(u8 function, unsigned int rom);
	void (*regain_step)(struct hd44780 *lcd, unsigned int chips, u8 function);
	void (*clear)(struct hd44780 *lcd, unsigned int chips);
	unsigned int sure_slots;
	bool has_contrast;
	bool dark_function;
};

/**
 * struct hd44780 - one or two controllers on a bus
 * @bus: set by the owner
 * @clock_khz: set by the owner; every timed wait is scaled from it
 * @clone: set by the owner; only a start and a resync need it
 * @contrast: set by the owner, from 0 to 100
 * @polling: the busy flag is in use
 * @flag_failed: the bus can read, but the busy flag was of no use
 * @timed_out: since the last flush
 * @busy_chips: those that the next instruction must poll first
 * @busy_ns: how long they may take
 * @aim: the share of that time after which to poll first
 */
struct hd44780 {
	struct lcd_bus *bus;
	unsigned int clock_khz;
	const struct hd44780_clone *clone;
	unsigned int contrast;
	bool polling;
	bool flag_failed;
	bool timed_out;
	unsigned int busy_chips;
	u32 busy_ns;
	unsigned int aim;
};

extern const struct lcd_bus_timing hd44780_timing;

/* A parameter named chips is a mask, and one named chip is a number. */
void hd44780_start(struct hd44780 *lcd, u8 function);
void hd44780_resync(struct hd44780 *lcd, unsigned int chips, u8 function);
void hd44780_set_function(struct hd44780 *lcd, unsigned int chips, u8 function);
void hd44780_clear(struct hd44780 *lcd, unsigned int chips);
void hd44780_strobe_alone(struct hd44780 *lcd, unsigned int chips, u8 lines);
void hd44780_command(struct hd44780 *lcd, unsigned int chips, u8 command);
void hd44780_data(struct hd44780 *lcd, unsigned int chips, u8 data);
u8 hd44780_read(struct hd44780 *lcd, unsigned int chip, bool rs);
int hd44780_flush(struct hd44780 *lcd);

/* Returns the mask of all the controllers on the bus. */
static inline unsigned int hd44780_all_chips(const struct hd44780 *lcd)
{
	return (1U << lcd->bus->chips) - 1;
}

#endif
