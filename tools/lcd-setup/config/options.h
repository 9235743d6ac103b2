/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_OPTIONS_H
#define AUXLCD_LCD_SETUP_CONFIG_OPTIONS_H

#include "../../common/display/arguments.h"

enum setup_mode {
	MODE_SET_UP, MODE_REMOVE = 'r', MODE_CHECK = 'c', MODE_LIST = 'l', MODE_WHERE = 'w'
};

/**
 * struct setup_options - lcd-setup's command line
 * @mode: what to do
 * @path: of config.txt
 * @root: of the system to look at, or "" for this one
 * @live: the file is that of the running system
 * @has_system: the file is that of the system at @root, so what runs there bears on it
 * @add: the display's old parameters stay
 * @dry_run: nothing is changed
 * @display: what the user has said of the display
 */
struct setup_options {
	enum setup_mode mode;
	const char *path;
	const char *root;
	bool live;
	bool has_system;
	bool add;
	bool dry_run;
	struct display_args display;
};

struct setup_options options_read_or_die(int argc, char **argv);

#endif
