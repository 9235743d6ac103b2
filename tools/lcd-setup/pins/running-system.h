/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_RUNNING_SYSTEM_H
#define AUXLCD_LCD_SETUP_PINS_RUNNING_SYSTEM_H

#include "users.h"

void running_pins_add(struct pin_users *users, const char *root, bool is_this_system);

#endif
