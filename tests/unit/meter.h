/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_UNIT_METER_H
#define AUXLCD_UNIT_METER_H

#include "../../driver/text/screen.h"

struct meter {
	size_t cells;		/* of the screen, read or written */
	size_t branches;	/* taken or not, anywhere in the metered code */
};

/* Counts from zero, and watches the cells of @screen. */
void meter_start(const struct lcd_screen *screen);

/* Returns what the metered code has done since meter_start(). */
struct meter meter_read(void);

#endif
