// SPDX-License-Identifier: GPL-2.0
/* The table of our overlays. */

#include <string.h>

#include "overlays.h"

const struct overlay_facts overlays[OVERLAYS] = {
	[OVERLAY_GPIO] = { "auxlcd", .stock_name = "hd44780-lcd", .driver = "auxlcd" },
	[OVERLAY_I2C] = { "auxlcd-i2c", .stock_name = "hd44780-i2c-lcd", .driver = "auxlcd" },
	[OVERLAY_ST7528] = { "auxlcd-st7528", .compatible = "auxlcd,st7528",
			     .driver = "auxlcd-st7528" },
	[OVERLAY_TFT] = { "auxlcd-tft50", .compatible = "auxlcd,tft50" },
};

/* Looks an overlay up by its name, and returns whether there is one. */
bool overlay_find(const char *name, enum overlay *overlay)
{
	for (enum overlay i = 0; i < OVERLAYS; i++) {
		if (!strcmp(name, overlays[i].name)) {
			*overlay = i;
			return true;
		}
	}
	return false;
}
