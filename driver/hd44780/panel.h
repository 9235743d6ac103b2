/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HD44780_PANEL_H
#define AUXLCD_HD44780_PANEL_H

#include "../bus/light-chips.h"
#include "modules.h"

struct device;

/* What the probe has found. Without a chip for the backlight, the last two are NULL. */
struct hd44780_hardware {
	const struct hd44780_module *module;
	struct lcd_bus *bus;
	const struct lcd_light_chip *light_chip;
	struct lcd_link *light_link;
};

int devm_hd44780_register(struct device *dev, const struct hd44780_hardware *hardware);

#endif
