/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_BORROW_H
#define AUXLCD_COMMON_SYSTEM_BORROW_H

#include "running.h"

void display_borrow_or_die(const struct running_display *display);
void display_give_back(void);

#endif
