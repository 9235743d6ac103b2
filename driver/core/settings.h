/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_SETTINGS_H
#define AUXLCD_CORE_SETTINGS_H

#include "../text/settings.h"

struct display;

int lcd_settings_init(struct display *display);
int lcd_setting_parse(enum setting setting, const char *text, u32 *value);
ssize_t lcd_setting_emit(enum setting setting, u32 value, char *page);

#endif
