/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_SURVEY_H
#define AUXLCD_TOOLS_SURVEY_H

#include "dialog.h"
#include "target.h"

/* What answers on a bus. */
struct survey {
	unsigned int light;	/* the likely chip of a colour backlight, or LAMP_NONE */
	long light_address;
};

struct survey survey_or_die(const struct wiring *wiring);
void survey_offer_light(const struct survey *survey, struct overlay_use *use,
			struct dialog *dialog);
bool survey_next_trial(const struct overlay_use *given, unsigned int *trial,
		       struct overlay_use *use);

#endif
