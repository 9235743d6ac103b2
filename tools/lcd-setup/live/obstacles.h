/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_LIVE_OBSTACLES_H
#define AUXLCD_LCD_SETUP_LIVE_OBSTACLES_H

#include "../../common/system/running.h"

/* The nodes of the running tree that must be switched off, each before those that it uses. */
struct obstacles {
	const char **nodes;
	size_t count;
};

struct obstacles obstacles_to_removing(const struct display_config *display);
struct obstacles obstacles_to_loading(const struct display_config *display,
				      const struct running_display *predecessor);
const char *why_only_reboot(const char *root, const struct display_config *display);

#endif
