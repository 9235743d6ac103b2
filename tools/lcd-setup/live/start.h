/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_LIVE_START_H
#define AUXLCD_LCD_SETUP_LIVE_START_H

#include "../../common/system/running.h"

/**
 * struct outcome - where a display stands after lcd-setup has done what it can
 * @running: the display, if it now runs as config.txt has it; or NULL
 * @fault: or else why it does not, with the cure; or NULL if it only needs a reboot
 * @differences: a sentence on what that reboot will change, or NULL
 * @reboot_reason: why nothing less than a reboot will do
 */
struct outcome {
	const struct running_display *running;
	const char *fault;
	const char *differences;
	const char *reboot_reason;
};

const struct running_display *find_running(const struct display_config *display);
void wait_for_udev(void);
struct outcome start_display(const struct display_config *display);

#endif
