/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_RULES_H
#define AUXLCD_COMMON_DISPLAY_RULES_H

#include "display.h"

#define LABEL_IS_TAKEN	"the Pi has a node of its own called %s: choose another label"

void display_check_or_die(const struct display_config *display);

#endif
