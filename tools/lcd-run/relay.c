// SPDX-License-Identifier: GPL-2.0
/* Carries a program's pictures from the doors to the display, or says why there are none. */

#include <string.h>

#include "../common/base/errors.h"
#include "../common/base/strutils.h"
#include "../common/display/words.h"
#include "relay.h"

#define RETRY_NS	NS_PER_S

/* From a program's first sign of wanting a display, until we say why it has not found one. */
#define PATIENCE_NS	(5 * NS_PER_S)

/*
 * Sets @relay up. @display is what the driver runs behind the device, or NULL if that is unknown.
 * A @preview that is not NULL takes the place of the device.
 */
void relay_open_or_die(struct relay *relay, const struct run_options *options,
		       const struct display_config *display, struct preview *preview)
{
	const struct device *device = &options->device;
	struct doors *doors = &relay->doors;

	*relay = (struct relay){
		.name = format("%s", basename(*options->program)),
		.retry_at = NEVER,
		.explain_at = NEVER,
	};
	output_open_or_die(&relay->output, device, preview);
	doors->files = preview ? &preview->files : NULL;
	module_power_on(&doors->module, device->columns, device->rows, display && display->split);
	backpacks_init(&doors->backpacks, display, options->address, options->backpack);
	pins_init(&doors->pins, options->has_pins || !display ? &options->pins : display);
	clues_note_start(&doors->clues, *options->program);
	doors_open_or_die(doors);
}

/* Returns when relay_serve() has work even if no message comes, or NEVER. */
u64 relay_due(const struct relay *relay)
{
	u64 due = pace_due(&relay->pace, &relay->doors.module);

	due = min(due, relay->retry_at);
	return min(due, relay->explain_at);
}

static void show(struct relay *relay, u64 now)
{
	struct module *module = &relay->doors.module;
	struct picture picture;

	pace_take(&relay->pace, module, now, &picture);
	if (output_show(&relay->output, module->is_started ? &picture : NULL, module->light)) {
		relay->retry_at = NEVER;
		return;
	}

	if (relay->retry_at == NEVER)
		hint("cannot write to %s (%m): the program goes on, and shows when that is back",
		     relay->output.device.path);
	relay->retry_at = now_ns() + RETRY_NS;
}

static const char *explanation(const struct relay *relay, bool has_ended)
{
	if (relay->has_explained)
		return NULL;
	if (relay->doors.module.is_started)
		return clues_dead_pins(&relay->doors.clues);
	return clues_likely_cause(&relay->doors.clues, has_ended);
}

/* Says once why the program has drawn nothing, or else which of its pins have led nowhere. */
void relay_explain(struct relay *relay, bool has_ended)
{
	const char *text = explanation(relay, has_ended);

	relay->explain_at = NEVER;
	if (!text)
		return;

	relay->has_explained = true;
	if (relay->doors.module.is_started)
		hint("%s", text);
	else
		hint("%s has drawn nothing: %s", relay->name, text);
}

/* Takes the messages that are waiting, and does what is due. */
void relay_serve(struct relay *relay)
{
	struct module *module = &relay->doors.module;
	u64 now;

	doors_serve(&relay->doors);
	now = now_ns();
	pace_watch(&relay->pace, module, now);
	if (min(pace_due(&relay->pace, module), relay->retry_at) <= now)
		show(relay, now);

	if (relay->explain_at <= now)
		relay_explain(relay, false);
	else if (relay->explain_at == NEVER && explanation(relay, false))
		relay->explain_at = now + PATIENCE_NS;
}

/* Shows all that the program has drawn so far, and waits for the panel. */
void relay_flush(struct relay *relay)
{
	const struct module *module = &relay->doors.module;

	doors_serve(&relay->doors);
	pace_watch(&relay->pace, module, now_ns());
	if (relay->pace.is_behind)
		show(relay, NEVER);
	if (module->changes)
		output_wait(&relay->output);
}
