/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_BRINGUP_SURVEY_H
#define AUXLCD_HARDWARE_BRINGUP_SURVEY_H

#include "../../common/backpack/search.h"
#include "../drive/target.h"

/* What was found on a bus, besides the display. */
struct survey {
	const struct lcd_light_chip *light_chip;	/* the likely one of a backlight, or NULL */
	int light_address;
};

struct survey survey_or_die(const struct target *target, const struct bus_scan *scan);
void survey_offer_light_or_die(const struct survey *survey, struct display_config *display,
			       struct dialog *dialog);

#endif
