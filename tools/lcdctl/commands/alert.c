// SPDX-License-Identifier: GPL-2.0
/* The command alert, which shows a message for a while. */

#include <stdlib.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../input/input.h"
#include "../input/keys.h"
#include "../output/private-screen.h"
#include "alert.h"

#define DEFAULT_SECONDS	5

static void show_until_key_or_die(const struct options *options, int fd, const struct text *text)
{
	struct keys keys;
	struct key key;

	keys_open_or_die(&keys, options, READS_FOR_OWN_SCREEN, fd);
	/* With no keys and no terminal, as under cron, the warning must still be seen. */
	if (!keys.keyboard_count && !isatty(STDIN_FILENO)) {
		hint("no key can end this alert: try \"sudo lcd-setup --add key_enter=27\"");
		keys.waits[WAIT_TERMINAL].fd = -1;
	}
	private_screen_show_or_die(options, fd, text);
	key = keys_await_or_die(&keys);
	private_screen_watch_or_die(options, fd, 0);
	if (!*key.name)
		exit(1);
}

/*
 * "lcdctl alert [LINE]...": shows the lines above all else, and then gives the screen back. With
 * --until-key, it exits with status 1 unless a press has ended it.
 */
void run_alert_or_die(const struct options *options, char **args)
{
	double seconds = options->seconds ?: DEFAULT_SECONDS;
	struct text text = text_for_screen(options);
	int fd;

	read_screen_or_die(options, &text, args);
	fd = private_screen_open_or_die(options);
	if (options->until_key) {
		show_until_key_or_die(options, fd, &text);
	} else {
		private_screen_show_or_die(options, fd, &text);
		private_screen_watch_or_die(options, fd, (int)(1000 * seconds));
	}
	close(fd);
}
