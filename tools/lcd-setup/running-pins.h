/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_RUNNING_PINS_H
#define AUXLCD_TOOLS_RUNNING_PINS_H

#include "pin-users.h"

void running_pins_add(struct pin_users *users, const char *root, bool is_this_system);

#endif
