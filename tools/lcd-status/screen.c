// SPDX-License-Identifier: GPL-2.0
/* Writes lcd-status's pages. A display that has a fault for a moment ends nothing. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../common/base/errors.h"
#include "../common/base/strutils.h"
#include "screen.h"

/* Finds the display, clears it, and tells the pages its size. */
void screen_open_or_die(struct status_screen *screen, struct device *device)
{
	if (!device_look(device) && !device->columns)
		device_driver_or_die(device);
	device_write_or_die(device, CLEAR_SCREEN, strlen(CLEAR_SCREEN));

	*screen = (struct status_screen){ device };
	setenv("COLUMNS", format("%u", device->columns), 1);
	setenv("LINES", format("%u", device->rows), 1);
}

/* Takes the display's settings as they are now. */
void screen_begin_round(struct status_screen *screen)
{
	const struct device *device = screen->device;

	row_style_fit(&screen->style, device->columns, device_get(device, "overflow"));
}

/* A new page is written even if it looks the same, in case someone else has written meanwhile. */
void screen_begin_page(struct status_screen *screen, enum alignment alignment)
{
	screen->style.alignment = alignment;
	screen->sent_count = 0;
}

static bool send_bytes(struct status_screen *screen, const char *bytes, size_t count)
{
	bool is_sent = device_send(screen->device, bytes, count, 0);

	if (!is_sent && !screen->is_failing && errno == EIO)
		hint(DEVICE_SILENT);
	else if (!is_sent && !screen->is_failing)
		hint("cannot write to %s: %m", screen->device->path);
	screen->is_failing = !is_sent;
	return is_sent;
}

/* Replaces the screen by @lines, unless that is what the page has shown last. */
void screen_show(struct status_screen *screen, const struct line *lines, unsigned int count)
{
	const struct rows rows = { .prefix = CLEAR_SCREEN, .count = count, .lines = lines };
	char bytes[ROWS_BYTES];
	size_t size = rows_encode(&screen->style, &rows, bytes);

	if (size == screen->sent_count && !memcmp(bytes, screen->sent, size))
		return;
	memcpy(screen->sent, bytes, size);
	screen->sent_count = send_bytes(screen, bytes, size) ? size : 0;
}

/* Writes @escapes, and returns whether the display has followed. */
bool screen_send(struct status_screen *screen, const char *escapes)
{
	return send_bytes(screen, escapes, strlen(escapes));
}
