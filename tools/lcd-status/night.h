/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_STATUS_NIGHT_H
#define AUXLCD_LCD_STATUS_NIGHT_H

#include "screen.h"
#include "settings/settings.h"

/**
 * struct night - the backlight, as far as the setting NIGHT rules it
 * @is_known: the light has been set for the time of day
 * @is_dark: and has been switched off
 * @lit_until: a press has lit it until then
 */
struct night {
	bool is_known;
	bool is_dark;
	u64 lit_until;
};

u64 night_follow(struct night *night, const struct status_settings *settings,
		 struct status_screen *screen);
bool night_takes_press(struct night *night, struct status_screen *screen);
void night_end(const struct night *night, struct status_screen *screen);

#endif
