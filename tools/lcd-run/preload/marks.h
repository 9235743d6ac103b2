/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PRELOAD_MARKS_H
#define AUXLCD_LCD_RUN_PRELOAD_MARKS_H

#include "message.h"

/* The real-time signals from 55 on, which no program has sent for its files. */
enum mark {
	MARK_NONE,
	MARK_PREVIEWED = 55,	/* a file of a preview */
	MARK_EMPTY_BUS,		/* it stands in for a bus that is not there */
	MARK_BACKPACK,		/* plus an index: a bus on which that backpack is selected */
	MARK_END = MARK_BACKPACK + BACKPACKS_MAX
};

enum mark mark_of(int fd);
void mark_set(int fd, enum mark mark);

#endif
