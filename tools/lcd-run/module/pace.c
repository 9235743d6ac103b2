// SPDX-License-Identifier: GPL-2.0
/* Chooses the moments at which a program's picture is whole, and worth showing. */

#include "pace.h"

/* Libraries sleep for up to 5 ms after an instruction. A longer silence is the program's own. */
#define PAUSE_NS	(20 * NS_PER_MS)

/* After a clear, a program may first work out its text, or wait for a slow controller. */
#define LONG_PAUSE_NS	(150 * NS_PER_MS)

/* For a program that never pauses. */
#define PERIOD_NS	(250 * NS_PER_MS)

/* Notes the time @now, if the module has changed since the last call. */
void pace_watch(struct pace *pace, const struct module *module, u64 now)
{
	if (pace->changes == module->changes)
		return;

	if (!pace->is_behind)
		pace->first_ns = now;
	pace->is_behind = true;
	pace->last_ns = now;
	pace->changes = module->changes;
}

/* Returns whether the program is still starting, or has yet to refill a row that it has cleared. */
static bool expects_more(const struct module *module)
{
	struct picture picture;

	if (!module->is_started)
		return true;
	if (!module->was_cleared)
		return false;

	picture_take(&picture, &module->geometry, module->controllers);
	return picture_rows_with_text(&module->last_picture) & ~picture_rows_with_text(&picture);
}

static u64 pause_end(const struct pace *pace, const struct module *module)
{
	return pace->last_ns + (expects_more(module) ? LONG_PAUSE_NS : PAUSE_NS);
}

/* Returns when the next picture is due if nothing more changes, or NEVER. */
u64 pace_due(const struct pace *pace, const struct module *module)
{
	return pace->is_behind ? min(pause_end(pace, module), pace->first_ns + PERIOD_NS) : NEVER;
}

/*
 * Gives the picture to show at the time @now, which is NEVER once the program has ended. In the
 * middle of a redraw that is the one from before the clear, and the display is then still behind.
 */
void pace_take(struct pace *pace, struct module *module, u64 now, struct picture *picture)
{
	if (module->was_cleared && now < pause_end(pace, module)) {
		*picture = module->last_picture;
		pace->first_ns = now;
	} else {
		picture_take(picture, &module->geometry, module->controllers);
		pace->is_behind = false;
	}
	module->was_cleared = false;
}
