/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_INPUT_OPTIONS_H
#define AUXLCD_LCDCTL_INPUT_OPTIONS_H

#include "../../common/system/device.h"
#include "../../common/text/layout.h"

#define KEYBOARDS_MAX		8
#define HELP_SYNTAX_WIDTH	25	/* of the left column of the help */

/* The options, in the order of the help. A set of them is made of BIT(OPTION_...). */
enum option_id {
	OPTION_DEVICE,
	OPTION_SIZE,
	OPTION_CENTER,
	OPTION_RIGHT,
	OPTION_WRAP,
	OPTION_FOLLOW,
	OPTION_LABEL,
	OPTION_TALL,
	OPTION_BIG,
	OPTION_ROW,
	OPTION_FOR,
	OPTION_TIMEOUT,
	OPTION_UNTIL_KEY,
	OPTION_TITLE,
	OPTION_KEYS,
	OPTION_STDOUT,
	OPTION_GLYPHS,
	OPTION_COUNT
};

/* What a command works from: the display, and the options that the user gave. */
struct options {
	unsigned long given;	/* the set of those that were typed */
	struct device device;
	struct row_style style;
	bool to_stdout;
	bool until_key;
	bool follow;
	bool wrap;
	bool big;
	bool tall;
	const char *label;	/* or NULL */
	const char *title;	/* or NULL */
	const char *row;	/* the value of --row as it was typed, or NULL */
	double seconds;		/* the value of --for or --timeout, or 0 */
	const char *keyboards[KEYBOARDS_MAX];
	unsigned int keyboard_count;
};

void options_read_or_die(struct options *options, int argc, char **argv);
bool is_long_option(const char *word);
void options_hint_at_idle(const struct options *options, const char *command, unsigned long acting);
void options_print_help(void);

#endif
