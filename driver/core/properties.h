/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_PROPERTIES_H
#define AUXLCD_CORE_PROPERTIES_H

#include <linux/types.h>

struct device;

/* An absent property leaves the value alone. A bad one is logged with what is allowed. */
int lcd_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int lcd_read_text(struct device *dev, const char *name, const char **text);
int lcd_read_row(struct device *dev, const char *name, const char *(*row_name)(unsigned int index),
		 u32 *index);
int lcd_read_settings(struct device *dev, unsigned int present, u32 *values);

#endif
