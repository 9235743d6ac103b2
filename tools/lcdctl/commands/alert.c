// SPDX-License-Identifier: GPL-2.0
/* The command alert, which shows a message for a while. */

#include <unistd.h>

#include "../input/input.h"
#include "../output/private-screen.h"
#include "alert.h"

#define DEFAULT_SECONDS	5

/* "lcdctl alert [LINE]...": shows the lines above all else, and then gives the screen back. */
void run_alert_or_die(const struct options *options, char **args)
{
	double seconds = options->seconds ?: DEFAULT_SECONDS;
	struct text text = text_for_screen(options);
	int fd;

	read_screen_or_die(options, &text, args);
	fd = private_screen_open_or_die(options);
	private_screen_show_or_die(options, fd, &text);
	private_screen_watch_or_die(options, fd, (int)(1000 * seconds));
	close(fd);
}
