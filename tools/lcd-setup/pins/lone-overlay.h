/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_LONE_OVERLAY_H
#define AUXLCD_LCD_SETUP_PINS_LONE_OVERLAY_H

#include <linux/types.h>

/* What an overlay takes. The usual I2C bus is told apart, because a display can share it. */
struct overlay_pins {
	unsigned long gpios;
	bool uses_i2c;
};

bool overlay_pins_read(const char *path, const char *parameters, struct overlay_pins *taken);

#endif
