/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_SNAPSHOT_H
#define AUXLCD_COMMON_SYSTEM_SNAPSHOT_H

#include "../../../driver/text/settings.h"
#include "device.h"

/* What a read of the device gives. A user glyph may be a NUL, so it is no string. */
struct screen_text {
	char bytes[SCREEN_BYTES];
	size_t size;
};

/**
 * struct snapshot - what can be read of a display's state. A value that it lacks is NULL.
 * @settings: the value of each attribute
 * @colour: the backlight's
 * @brightness: likewise
 * @max_brightness: likewise
 * @trigger: likewise
 * @text: what is on the screen
 * @has_text: that is to be put back
 * @stray: what was written to the display's name while it was away
 */
struct snapshot {
	const char *settings[SETTINGS];
	const char *colour;
	const char *brightness;
	const char *max_brightness;
	const char *trigger;
	struct screen_text text;
	bool has_text;
	struct screen_text stray;
};

bool snapshot_take(struct snapshot *snapshot, const char *name);
void snapshot_take_stray_file(struct snapshot *snapshot, const char *name);
bool snapshot_restore(const struct snapshot *snapshot, const char *name);

#endif
