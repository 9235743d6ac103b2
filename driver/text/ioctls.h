/* SPDX-License-Identifier: GPL-2.0 */
/* How programs that read the same keys learn whose a press is. The driver reads none for them. */
#ifndef AUXLCD_TEXT_IOCTLS_H
#define AUXLCD_TEXT_IOCTLS_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* Which screen was visible, as the file that asks sees it. */
enum lcd_shown {
	LCD_SHOWN_SHARED,
	LCD_SHOWN_OWN,
	LCD_SHOWN_OTHER,
	LCD_SHOWN_CLAIMING,	/* another file's, which claims the keys */
};

/* The private screens that this file makes from now on claim the keys while they are on top. */
#define LCD_IOCTL_CLAIM_KEYS	_IO('L', 0xb0)

/* Takes a time in nanoseconds of CLOCK_MONOTONIC, and returns an enum lcd_shown. */
#define LCD_IOCTL_SHOWN_AT	_IOW('L', 0xb1, __u64)

#endif
