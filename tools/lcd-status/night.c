// SPDX-License-Identifier: GPL-2.0
/* Keeps the light off at night. */

#include <stdlib.h>

#include "../common/base/clock.h"
#include "night.h"

#define LIGHT_ON	"\033[L+"
#define LIGHT_OFF	"\033[L-"
#define LIGHT_FLASH	"\033[L*"

/* The clock can be set, and summer time begin, at any moment. So no time is worked out ahead. */
#define LOOK_NS		(2 * NS_PER_S)

static bool is_night(const struct status_settings *settings)
{
	struct tm now = local_time();
	int minute = now.tm_hour * 60 + now.tm_min;

	if (settings->night_start <= settings->night_end)
		return minute >= settings->night_start && minute < settings->night_end;
	return minute >= settings->night_start || minute < settings->night_end;
}

/*
 * Switches the light at the start, and when the night begins or ends. In between, others may switch
 * it. Returns when to call this again, or NEVER.
 */
u64 night_follow(struct night *night, const struct status_settings *settings,
		 struct status_screen *screen)
{
	bool is_dark;

	if (settings->night_start == NO_NIGHT)
		return NEVER;

	is_dark = is_night(settings);
	if (!night->is_known || night->is_dark != is_dark)
		night->is_known = screen_send(screen, is_dark ? LIGHT_OFF : LIGHT_ON);
	night->is_dark = is_dark;
	return now_ns() + LOOK_NS;
}

/* At night, lights the display for a moment. Returns whether that is all that the press is for. */
bool night_takes_press(struct night *night, struct status_screen *screen)
{
	bool was_dark = night->lit_until < now_ns();
	const char *flash_ms;

	if (!night->is_dark)
		return false;

	screen_send(screen, LIGHT_FLASH);
	flash_ms = device_get(screen->device, "flash_ms") ?: "";
	night->lit_until = now_ns() + strtoul(flash_ms, NULL, 10) * NS_PER_MS;
	return was_dark;
}

/* Whatever runs next must not be left in the dark. */
void night_end(const struct night *night, struct status_screen *screen)
{
	if (night->is_dark)
		screen_send(screen, LIGHT_ON);
}
