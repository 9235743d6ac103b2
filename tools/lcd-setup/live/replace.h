/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_LIVE_REPLACE_H
#define AUXLCD_LCD_SETUP_LIVE_REPLACE_H

#include "start.h"

struct outcome replace_display(const char *file, const struct display_config *display,
			       const struct running_display *old);

#endif
