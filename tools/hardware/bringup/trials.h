/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_BRINGUP_TRIALS_H
#define AUXLCD_HARDWARE_BRINGUP_TRIALS_H

#include "../../common/display/display.h"

/* The displays that something at an I2C address could be, in the order in which to try them. */
struct trials {
	struct display_config *list;
	size_t count;
};

struct trials trials_make(const struct display_config *given);

#endif
