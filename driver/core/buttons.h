/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_BUTTONS_H
#define AUXLCD_CORE_BUTTONS_H

#include <linux/types.h>

struct device;
struct input_dev;
struct work_struct;

bool lcd_has_buttons(struct device *dev);
int devm_lcd_buttons_register(struct device *dev, struct input_dev *input,
			      struct work_struct *on_press);

#endif
