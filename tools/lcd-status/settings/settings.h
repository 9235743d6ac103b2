/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_STATUS_SETTINGS_SETTINGS_H
#define AUXLCD_LCD_STATUS_SETTINGS_SETTINGS_H

#include "../../common/system/device.h"

#define NO_NIGHT	(-1)

/**
 * struct status_settings - what the command line and the settings file ask for
 * @device: the display
 * @once: go through the pages once, and end
 * @pages: the names of those that are listed, up to a NULL
 * @pages_are_arguments: and then no others are shown
 * @page_ns: for how long each is shown
 * @timeout_s: how long a program may take to print its page
 * @repeat_ns: after how long it runs again while its page shows, or 0 for never
 * @page_dir: the folder of those programs
 * @functions: the settings file's text if that defines pages as shell functions, or else ""
 * @night_start: the minute of the day at which the light goes off, or NO_NIGHT
 * @night_end: and at which it comes back
 * @on_enter: a shell command, or ""
 */
struct status_settings {
	struct device device;
	bool once;
	char **pages;
	bool pages_are_arguments;
	u64 page_ns;
	u64 timeout_s;
	u64 repeat_ns;
	const char *page_dir;
	const char *functions;
	int night_start;
	int night_end;
	const char *on_enter;
};

void status_settings_read_or_die(struct status_settings *settings, int argc, char **argv);

#endif
