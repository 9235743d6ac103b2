/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_STATUS_SCREEN_H
#define AUXLCD_LCD_STATUS_SCREEN_H

#include "../common/system/device.h"
#include "../common/text/layout.h"

/**
 * struct status_screen - the display, as lcd-status writes to it
 * @device: its device
 * @style: of its rows
 * @sent: what was last written for a page
 * @sent_count: its bytes, or 0 if the next must be written whatever it is
 * @is_failing: the last write failed, and the user has been told
 */
struct status_screen {
	struct device *device;
	struct row_style style;
	char sent[ROWS_BYTES];
	size_t sent_count;
	bool is_failing;
};

void screen_open_or_die(struct status_screen *screen, struct device *device);
void screen_begin_round(struct status_screen *screen);
void screen_begin_page(struct status_screen *screen, enum alignment alignment);
void screen_show(struct status_screen *screen, const struct line *lines, unsigned int count);
bool screen_send(struct status_screen *screen, const char *escapes);

#endif
