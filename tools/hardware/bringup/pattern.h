/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_BRINGUP_PATTERN_H
#define AUXLCD_HARDWARE_BRINGUP_PATTERN_H

#include "../drive/direct.h"

void pattern_show_or_die(struct direct *direct, const struct display_config *display);

#endif
