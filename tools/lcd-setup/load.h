/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_LOAD_H
#define AUXLCD_TOOLS_LOAD_H

#include "../common/display.h"

void load_display_or_die(const struct display_config *display);

#endif
