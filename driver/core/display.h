/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_DISPLAY_H
#define AUXLCD_CORE_DISPLAY_H

#include <linux/pm.h>

#include "panel.h"

/* Suspends and resumes a device for which devm_lcd_register() was called. */
extern const struct dev_pm_ops lcd_pm_ops;

int devm_lcd_register(struct device *dev, struct lcd_panel *panel);

#endif
