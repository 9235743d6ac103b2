/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_REWRITE_H
#define AUXLCD_LCD_SETUP_CONFIG_REWRITE_H

#include "../../common/config/config-text.h"
#include "../../common/display/display.h"

/* The new text of a file. Both strings are from malloc(). */
struct rewritten {
	char *text;
	size_t size;
	char *changes;	/* the lines that go and come, each after a - or a + */
};

struct rewritten config_rewrite(const struct config *config, const struct display_config *from,
				const struct display_config *to);

#endif
