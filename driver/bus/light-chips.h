/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_BUS_LIGHT_CHIPS_H
#define AUXLCD_BUS_LIGHT_CHIPS_H

#include "link.h"

enum { LAMP_NONE, LAMP_PCA9633, LAMP_SGM31323, LAMP_SN3193, LAMPS };

/* A chip that dims three LEDs. Each call sets it up too, since it may have lost power. */
struct lcd_lamp {
	u8 address;	/* the usual one */
	int (*set)(struct lcd_link *link, u8 red, u8 green, u8 blue);
};

extern const char *const lcd_lamp_names[LAMPS + 1];
extern const struct lcd_lamp lcd_lamps[LAMPS];

static inline int lcd_lamp_set(const struct lcd_lamp *lamp, struct lcd_link *link, u32 colour)
{
	return lamp->set(link, (u8)(colour >> 16), (u8)(colour >> 8), (u8)colour);
}

#endif
