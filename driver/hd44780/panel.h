/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HD44780_PANEL_H
#define AUXLCD_HD44780_PANEL_H

#include "../bus/light-chips.h"
#include "modules.h"

struct device;

/* What the probe has found. Without a chip for the backlight, the last two are NULL. */
struct hd44780_parts {
	const struct hd44780_module *module;
	struct lcd_bus *bus;
	const struct lcd_lamp *lamp;
	struct lcd_link *lamp_link;
};

int devm_hd44780_register(struct device *dev, const struct hd44780_parts *parts);

#endif
