/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_STATUS_PAGES_BUILT_IN_H
#define AUXLCD_LCD_STATUS_PAGES_BUILT_IN_H

#include "../../common/text/layout.h"

/**
 * struct built_in - a page that comes with lcd-status
 * @name: as the settings have it
 * @draw: adds its lines to an empty text, for a display with so many rows; or NULL
 * @script: otherwise, the shell commands that print them
 * @live_s: after how many seconds it is drawn again while it shows
 * @is_clock: it is centred, is drawn as each second begins, and must never stand still
 */
struct built_in {
	const char *name;
	void (*draw)(struct text *text, const struct row_style *style, unsigned int rows);
	const char *script;
	unsigned int live_s;
	bool is_clock;
};

const struct built_in *built_in_find(const char *name);
const char *built_in_names(void);

#endif
