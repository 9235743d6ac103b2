/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_ADVICE_ADVICE_H
#define AUXLCD_HARDWARE_ADVICE_ADVICE_H

#include "../../../driver/hd44780/modules.h"

#define ADVICE_STEPS	3

/* The step of SIGHT_GARBAGE at which every kind of module is tried with a slower clock. */
#define SLOW_CLOCK_STEP	1

/* In the order of SIGHT_NAMES. */
enum sight { SIGHT_NOTHING, SIGHT_BOXES, SIGHT_GARBAGE, SIGHT_RIGHT };
#define SIGHT_NAMES	"nothing|boxes|garbage|right"

/**
 * struct advice - what to tell the owner of one kind of module
 * @steps: for each wrong sight, the things to check, the likeliest first
 * @last_resort: for when those are used up
 * @dead_light: what to check if the backlight does not follow
 */
struct advice {
	const char *steps[SIGHT_RIGHT][ADVICE_STEPS];
	const char *last_resort;
	const char *dead_light;
};

bool module_has_screw(const struct hd44780_module *module);
const struct advice *advice_for(const struct hd44780_module *module);

#endif
