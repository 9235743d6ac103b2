// SPDX-License-Identifier: GPL-2.0
/* The controllers that are not quite an HD44780, from their datasheets. */

#include <linux/kernel.h>

#include "../text/settings.h"
#include "clones.h"

/* While the function set has this bit, the next four take the place of shifts and glyphs. */
#define ST7032_EXTENDED		0x01
#define ST7032_OSCILLATOR	0x14	/* 1/5 bias, and the middle rate */
#define ST7032_BOOSTER_ON	0x54	/* with bits 5 and 4 of the contrast */
#define ST7032_FOLLOWER_ON	0x6c	/* with a gain of 2, for 3.3 V */
#define ST7032_CONTRAST		0x70	/* with bits 3 to 0 */
#define ST7032_RATED_STEP	32	/* 4.5 V on the glass */
#define ST7032_LAST_STEP	63
#define ST7032_SURE_SLOTS	6
#define ST7032_SETTLE_NS	200000000

#define WS0010_POWER_ON_NS	500000000
#define WS0010_CLEAR_NS		6200000
#define WS0010_MODE_NS		500000
#define WS0010_TEXT_AND_POWER	0x17
#define WS0010_SYNC_NIBBLES	5
#define WS0010_RUSSIAN		2
#define WS0010_WESTERN_2	3

const struct hd44780_clone hd44780_original = {};

/* Drops the bit for a tall font, with which the ST7032 would double the height instead. */
static u8 st7032_function_bits(u8 function, unsigned int rom)
{
	return function & ~HD44780_FUNCTION_TALL_FONT;
}

/* Returns the ST7032's step of contrast, from 0 to 63, for a contrast from 0 to 100. */
static unsigned int st7032_step(unsigned int contrast)
{
	if (contrast <= CONTRAST_RATED)
		return contrast * ST7032_RATED_STEP / CONTRAST_RATED;
	return ST7032_LAST_STEP -
	       (100 - contrast) * (ST7032_LAST_STEP - ST7032_RATED_STEP) / (100 - CONTRAST_RATED);
}

/*
 * Sets the function, the oscillator and the voltages. Each transfer regains the step by itself, but
 * after a power cut the glass has no voltage.
 */
static void st7032_regain_step(struct hd44780 *lcd, unsigned int chips, u8 function)
{
	unsigned int step = st7032_step(lcd->contrast);

	hd44780_set_function(lcd, chips, function | ST7032_EXTENDED);
	hd44780_command(lcd, chips, ST7032_OSCILLATOR);
	hd44780_command(lcd, chips, ST7032_CONTRAST | step % 16);
	hd44780_command(lcd, chips, ST7032_BOOSTER_ON | step / 16);
	hd44780_command(lcd, chips, ST7032_FOLLOWER_ON);
	hd44780_set_function(lcd, chips, function);
}

static void st7032_clear(struct hd44780 *lcd, unsigned int chips)
{
	lcd->bus->ops->wait(lcd->bus, ST7032_SETTLE_NS);
	hd44780_clear(lcd, chips);
}

const struct hd44780_clone hd44780_st7032 = {
	.settle_ns = ST7032_SETTLE_NS,
	.function_bits = st7032_function_bits,
	.regain_step = st7032_regain_step,
	.clear = st7032_clear,
	.sure_slots = ST7032_SURE_SLOTS,
	.has_contrast = true,
};

/*
 * Adds the two lowest bits, which choose the WS0010's ROM. Its first is A00, with more in the gaps.
 */
static u8 ws0010_function_bits(u8 function, unsigned int rom)
{
	if (rom == ROM_CYRILLIC)
		return function | WS0010_RUSSIAN;
	if (rom == ROM_EUROPEAN)
		return function | WS0010_WESTERN_2;
	return function;
}

/*
 * Brings a WS0010 into step with a run of zeros, and sets its function, text mode and power. The
 * HD44780's way would choose another ROM, and could switch the converter off. A function set counts
 * only with a change of the bus's width, so eight lines go there by way of four.
 */
static void ws0010_regain_step(struct hd44780 *lcd, unsigned int chips, u8 function)
{
	for (unsigned int i = 0; i < WS0010_SYNC_NIBBLES; i++)
		hd44780_strobe_alone(lcd, chips, 0);
	hd44780_strobe_alone(lcd, chips, HD44780_FUNCTION);
	if (lcd->bus->width == 8) {
		hd44780_strobe_alone(lcd, chips, HD44780_FUNCTION | HD44780_FUNCTION_8_BITS);
		hd44780_strobe_alone(lcd, chips, function << 4);
	}
	hd44780_set_function(lcd, chips, function);

	hd44780_command(lcd, chips, WS0010_TEXT_AND_POWER);
	lcd->bus->ops->wait(lcd->bus, WS0010_MODE_NS);
}

static void ws0010_clear(struct hd44780 *lcd, unsigned int chips)
{
	hd44780_clear(lcd, chips);
	lcd->bus->ops->wait(lcd->bus, WS0010_CLEAR_NS);
	hd44780_command(lcd, chips, HD44780_ENTRY_MODE | HD44780_ENTRY_INCREMENT);
}

const struct hd44780_clone hd44780_ws0010 = {
	.power_on_ns = WS0010_POWER_ON_NS,
	.function_bits = ws0010_function_bits,
	.regain_step = ws0010_regain_step,
	.clear = ws0010_clear,
	.dark_function = true,
};
