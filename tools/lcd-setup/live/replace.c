// SPDX-License-Identifier: GPL-2.0
/* Loads a display in the place of what ran before it, and steps back if the new one fails. */

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "../../common/system/snapshot.h"
#include "dtoverlay.h"
#include "obstacles.h"
#include "replace.h"

#define REFUSED	((struct outcome){ .reboot_reason = "dtoverlay could not load the change" })

/**
 * struct replacement - the steps that have been taken
 * @old: the display that worked until now, or NULL
 * @snapshot: what that showed, if @has_snapshot
 * @has_snapshot: it could be read
 * @switched_off: the name of the overlay that cleared the way, or NULL
 * @loaded: that of the new display's overlay, or NULL
 */
struct replacement {
	const struct running_display *old;
	struct snapshot snapshot;
	bool has_snapshot;
	const char *switched_off;
	const char *loaded;
};

/* /dev/lcd is number 0. */
static int device_number(const struct running_display *running)
{
	return running ? (int)strtol(running->name + strlen("lcd"), NULL, 10) : ANY_NUMBER;
}

static void take_over(const struct replacement *steps, const struct running_display *running)
{
	if (steps->has_snapshot && !snapshot_restore(&steps->snapshot, running->name))
		hint("/dev/%s could not be given its old text and settings: %m", running->name);
	printf("A program that kept /dev/%s open must open it again.\n", steps->old->name);
}

static void step_back(const struct replacement *steps)
{
	struct outcome outcome;

	if (steps->loaded)
		dtoverlay_unload(steps->loaded);
	if (steps->switched_off)
		dtoverlay_unload(steps->switched_off);
	if (!steps->old)
		return;

	outcome = start_display(&steps->old->config);
	if (!outcome.running) {
		hint("the old display did not come back either");
		return;
	}
	take_over(steps, outcome.running);
}

static struct outcome take_steps(struct replacement *steps, const char *file,
				 const struct display_config *display,
				 const struct obstacles *obstacles)
{
	struct outcome outcome = REFUSED;

	if (obstacles->count) {
		steps->switched_off = dtoverlay_switch_off(obstacles->nodes, obstacles->count);
		if (!steps->switched_off)
			return REFUSED;
	}

	steps->loaded = dtoverlay_load(file, display, device_number(steps->old));
	if (steps->loaded)
		outcome = start_display(display);

	/* With nothing to go back to, a node that fails stays, for when its wire is mended. */
	if (outcome.running && steps->old)
		take_over(steps, outcome.running);
	else if (!outcome.running && (steps->old || !steps->loaded))
		step_back(steps);
	return outcome;
}

/*
 * Loads @display, whose overlay is in @file, and returns how that ended. It takes over the name,
 * the text and the settings of @old, which may be NULL. After a failure, that one runs again.
 */
struct outcome replace_display(const char *file, const struct display_config *display,
			       const struct running_display *old)
{
	const struct obstacles obstacles = obstacles_to_loading(display, old);
	struct replacement steps = { .old = old && old->name ? old : NULL };
	struct outcome outcome;
	sigset_t all, before;

	if (steps.old) {
		steps.has_snapshot = snapshot_take(&steps.snapshot, old->name);
		/* Whoever gives a new boot message wants to see it. */
		if (strcmp(display->boot_message ?: "", old->config.boot_message ?: "") != 0)
			steps.snapshot.has_text = false;
	}

	/* Ctrl-C between the steps would leave no display at all. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	outcome = take_steps(&steps, file, display, &obstacles);
	sigprocmask(SIG_SETMASK, &before, NULL);
	return outcome;
}
