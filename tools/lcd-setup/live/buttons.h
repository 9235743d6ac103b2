/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_LIVE_BUTTONS_H
#define AUXLCD_LCD_SETUP_LIVE_BUTTONS_H

#include "../../common/system/running.h"

void buttons_probe_again(const struct running_display *running);
bool buttons_are_ignored(const struct running_display *running);
const char *buttons_fault(const struct running_display *running);

#endif
