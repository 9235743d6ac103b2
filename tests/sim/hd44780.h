/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_SIM_HD44780_H
#define AUXLCD_SIM_HD44780_H

#include "port.h"

enum controller_kind {
	CONTROLLER_HD44780, CONTROLLER_AIP31068, CONTROLLER_ST7032, CONTROLLER_WS0010
};

/* An HD44780 or a clone, from the datasheets. Times are in nanoseconds. */
struct hd44780_model {
	struct port port;
	enum controller_kind kind;
	unsigned int clock_khz;
	u64 busy_until;
	unsigned int wakes_due;	/* strobes that still need the long pauses of a cold start */

	u8 text[128];
	u8 dots[64];
	u8 address;
	bool in_dots;
	unsigned int shift;
	bool backwards, shift_on_write;
	bool display, cursor, blink;
	bool four_bits, two_lines, tall;
	bool second_nibble;
	bool deaf;		/* to this strobe, because it was busy when E rose */
	u8 latch;

	/* Of the ST7032. */
	bool extended, booster, follower;
	unsigned int contrast;
	u64 voltage_stable;

	/* Of the WS0010. */
	bool graphic, converter_off;
	bool function_locked;
	unsigned int font;
	unsigned int zero_nibbles;

	unsigned int instructions;
	unsigned int clears;
	unsigned int blackouts;	/* times that the display was switched off */
	unsigned int reads;
	u64 last_data;
};

void hd44780_model_power_on(struct hd44780_model *chip, u64 now);
void hd44780_model_set_pins(struct hd44780_model *chip, u64 now, struct pins pins);
int hd44780_model_output(struct hd44780_model *chip, u64 now);

/* A whole byte, as it comes over I2C. */
void hd44780_model_take(struct hd44780_model *chip, u64 now, bool rs, u8 byte);

/* Faults. */
void hd44780_model_execute(struct hd44780_model *chip, bool rs, u8 byte);
void hd44780_model_stray_strobe(struct hd44780_model *chip, bool rs, u8 data);
void hd44780_model_scramble(struct hd44780_model *chip, u32 seed);

#endif
