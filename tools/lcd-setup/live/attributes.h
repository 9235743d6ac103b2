/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_LIVE_ATTRIBUTES_H
#define AUXLCD_LCD_SETUP_LIVE_ATTRIBUTES_H

#include "../../common/system/running.h"

void attributes_update(const struct running_display *running, const struct display_config *old,
		       const struct display_config *new);
struct running_display with_attributes(const char *root, const struct display_config *configured,
				       const struct running_display *running);

#endif
