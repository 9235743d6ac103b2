/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_SYSFS_H
#define AUXLCD_CORE_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *lcd_groups[];

#endif
