/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_OVERLAYS_H
#define AUXLCD_COMMON_DISPLAY_OVERLAYS_H

#include <linux/types.h>

enum overlay { OVERLAY_GPIO, OVERLAY_I2C, OVERLAY_ST7528, OVERLAY_TFT, OVERLAYS };

/**
 * struct overlay_facts - one of our overlays
 * @name: as a dtoverlay line has it
 * @stock_name: of Raspberry Pi's own overlay for the same hardware and charlcd, or NULL
 * @compatible: of its node, or NULL where the kind of character module decides that
 * @driver: the kernel module that makes its /dev/lcd, or NULL if it has none
 */
struct overlay_facts {
	const char *name;
	const char *stock_name;
	const char *compatible;
	const char *driver;
};

extern const struct overlay_facts overlays[OVERLAYS];

bool overlay_find(const char *name, enum overlay *overlay);

#endif
