/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_BUS_LIGHT_CHIPS_H
#define AUXLCD_BUS_LIGHT_CHIPS_H

#include "link.h"

/**
 * struct lcd_light_chip - a chip on I2C that dims a backlight's three LEDs
 * @name: as the overlay's parameter "light" has it
 * @address: its usual one
 * @other_address: where some boards have it instead, or 0
 * @set: sets the three levels. It sets the chip up too, since that may have lost power.
 */
struct lcd_light_chip {
	const char *name;
	u8 address;
	u8 other_address;
	int (*set)(struct lcd_link *link, u8 red, u8 green, u8 blue);
};

const struct lcd_light_chip *lcd_light_chip_at(unsigned int index);
const char *lcd_light_choice(unsigned int index);
const struct lcd_light_chip *lcd_light_chosen(unsigned int index);

/* Gives the chip at @link a colour, as 0xRRGGBB. Returns 0 or a negative errno. */
static inline int lcd_light_chip_set(const struct lcd_light_chip *chip, struct lcd_link *link,
				     u32 colour)
{
	return chip->set(link, (u8)(colour >> 16), (u8)(colour >> 8), (u8)colour);
}

#endif
