/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PREVIEW_ATTRIBUTES_H
#define AUXLCD_LCD_RUN_PREVIEW_ATTRIBUTES_H

#include "display.h"

char *attribute_show(const struct preview_display *display, const char *name);
bool attribute_is_writable(const char *name);
bool attribute_store(struct preview_display *display, const char *name, const char *value);

#endif
