// SPDX-License-Identifier: GPL-2.0
/*
 * A private screen shows above what all other programs write. The driver takes it away when its
 * file is closed, however the program ends.
 */

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "private-screen.h"
#include "rows.h"

#define USE_PRIVATE_SCREEN	"\033[?1602h"
#define BACKLIGHT_ON		"\033[L+"

/* Opens the display, and returns the descriptor that the other functions here take. */
int private_screen_open_or_die(const struct options *options)
{
	return device_open_or_die(&options->device, O_WRONLY | O_APPEND);
}

/* Shows @text on the private screen with the backlight on. Hints if the panel does not answer. */
void private_screen_show_or_die(const struct options *options, int fd, const struct text *text)
{
	const struct rows rows = {
		.prefix = USE_PRIVATE_SCREEN BACKLIGHT_ON CLEAR_SCREEN,
		.count = text->count,
		.lines = text->lines,
	};
	char bytes[ROWS_BYTES];
	size_t count = rows_encode(&options->style, &rows, bytes);

	if (write(fd, bytes, count) < 0)
		die("cannot write to %s: %m", options->device.path);
	if (*options->device.sysfs && fsync(fd))
		hint(DEVICE_SILENT);
}

/* Waits for @timeout_ms, which may be 0, and ends the program if the display has gone by then. */
void private_screen_watch_or_die(const struct options *options, int fd, int timeout_ms)
{
	/* With no events asked for, poll() reports only an error or a hang-up. */
	struct pollfd display = { .fd = fd };

	if (poll(&display, 1, timeout_ms) > 0)
		die("%s has gone: \"lcd-setup --check\" says why", options->device.path);
}
