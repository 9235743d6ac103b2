/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_SYSFS_H
#define AUXLCD_CORE_SYSFS_H

struct attribute_group;
struct device;

const struct attribute_group **devm_lcd_groups(struct device *dev, unsigned long present);

#endif
