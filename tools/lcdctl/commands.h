/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_COMMANDS_H
#define AUXLCD_LCDCTL_COMMANDS_H

#include "input/options.h"

/**
 * struct command - one row of the table of commands
 * @name: the word that the user types
 * @arguments: how the help writes its arguments, or NULL if it takes none
 * @min_args: the fewest arguments that it takes
 * @max_args: the most arguments that it takes
 * @options: the set of options that act on it, besides --device and --size, which act on all
 * @help: its line of help, or NULL if its name and arguments say enough
 * @run_or_die: does the work, given arguments that end in NULL; "help" alone has none
 */
struct command {
	const char *name;
	const char *arguments;
	int min_args;
	int max_args;
	unsigned long options;
	const char *help;
	void (*run_or_die)(const struct options *options, char **args);
};

const struct command *command_find_or_die(const char *name);
char *command_syntax(const struct command *command);
void commands_print_help(void);

#endif
