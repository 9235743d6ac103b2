/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_CHARDEV_H
#define AUXLCD_CORE_CHARDEV_H

#include <linux/miscdevice.h>

/**
 * struct lcd_chardev - one /dev/lcd
 * @misc: its owner sets the name, the parent and the groups
 * @model: what it shows
 * @light: its backlight
 * @label: of its node, or ""
 */
struct lcd_chardev {
	struct miscdevice misc;
	struct lcd_model *model;
	const struct lcd_light *light;
	const char *label;
};

int lcd_chardev_register(struct lcd_chardev *chardev, bool first);

#endif
