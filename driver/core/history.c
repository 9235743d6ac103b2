// SPDX-License-Identifier: GPL-2.0
/*
 * Which screen was on top when. A press may itself end an alert before another program has read
 * that press, so it is not enough to know which is on top now.
 */

#include "history.h"

/* Notes that @screen is on top from now on. */
void lcd_history_note(struct lcd_history *history, u64 screen, bool claims_keys)
{
	if (history->turns[history->newest].screen == screen)
		return;

	history->newest = (history->newest + 1) % HISTORY_LENGTH;
	history->turns[history->newest] = (struct lcd_turn){ ktime_get(), screen, claims_keys };
}

/* Returns what was on top at @time. Of a time that is too long ago, nobody may use a press. */
enum lcd_shown lcd_history_at(const struct lcd_history *history, ktime_t time, u64 own_screen)
{
	for (unsigned int age = 0; age < HISTORY_LENGTH; age++) {
		unsigned int index = (history->newest + HISTORY_LENGTH - age) % HISTORY_LENGTH;
		const struct lcd_turn *turn = &history->turns[index];

		if (turn->since > time)
			continue;
		if (turn->screen == SHARED_SCREEN)
			return LCD_SHOWN_SHARED;
		if (turn->screen == own_screen)
			return LCD_SHOWN_OWN;
		return turn->claims_keys ? LCD_SHOWN_CLAIMING : LCD_SHOWN_OTHER;
	}
	return LCD_SHOWN_CLAIMING;
}
