/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_LIVE_DTOVERLAY_H
#define AUXLCD_LCD_SETUP_LIVE_DTOVERLAY_H

#include "../../common/display/display.h"

#define ANY_NUMBER	(-1)

const char *dtoverlay_switch_off(const char *const nodes[], size_t count);
const char *dtoverlay_load(const char *file, const struct display_config *display, int number);
bool dtoverlay_unload(const char *name);

#endif
