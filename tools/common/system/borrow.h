/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_BORROW_H
#define AUXLCD_COMMON_SYSTEM_BORROW_H

#include "running.h"

void displays_lock_or_die(void);
const char *display_loan_fault(const struct running_display *display);
bool display_is_open(const struct running_display *display);
void display_borrow_or_die(const struct running_display *display);
void display_give_back(void);

#endif
