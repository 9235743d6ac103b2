/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_DISPLAY_H
#define AUXLCD_CORE_DISPLAY_H

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>

#include "light.h"
#include "painter.h"
#include "panel.h"
#include "pwm.h"

/*
 * One /dev/lcd. Open files keep it alive after the device is gone, and may
 * then touch only the lock, what it guards, and the painter's counters.
 */
struct display {
	struct kref kref;
	struct device *dev;
	struct panel *panel;
	struct miscdevice misc;
	struct notifier_block reboot;
	int number;
	char name[16];
	const char *label;
	const char *shutdown_message;
	unsigned int settings;	/* mask of those it has */

	struct painter painter;
	struct light light;
	struct pwm_output contrast;

	struct mutex lock;	/* guards the members below, and the queueing of paints */
	struct screen *screen;
	s64 revision;		/* counts the changes to the screen */
	bool greeting;		/* the boot message is still there */
	bool gone;
};

void lcd_display_put(struct display *display);

#endif
