// SPDX-License-Identifier: GPL-2.0
/* lcdctl makes status displays from the shell. This file reads its command line. */

#include <stdlib.h>
#include <string.h>

#include "../common/base/cli.h"
#include "../common/base/errors.h"
#include "../common/base/numbers.h"
#include "../common/base/signals.h"
#include "../common/base/strutils.h"
#include "commands.h"
#include "commands/key.h"

/* Prints the text of --help. */
void print_usage(void)
{
	puts("Usage: lcdctl [OPTION]... COMMAND [OPTION]... [--] [ARGUMENT]...\n");
	commands_print_help();
	printf("\n%s\n\n",
	       "With only N, the commands row, bar and spark show each line of standard input as it comes.\nSo does big with no TEXT.");
	options_print_help();
}

static void hint_at_late_options(const struct command *command, char **args)
{
	for (; *args; args++)
		if (is_long_option(*args))
			hint("%s is taken as text here: put it first, as in \"lcdctl %s %s ...\"",
			     *args, command->name, *args);
}

static bool follows_double_dash(char **argv, int index)
{
	return !strcmp(argv[index - 1], "--");
}

/* --glyphs says how to read a text, so only the commands that show one take it. */
static bool shows_text(const struct command *command)
{
	return command->options & BIT(OPTION_GLYPHS);
}

/* Reads the options that follow the command at argv[optind], and returns its arguments. */
static char **read_arguments_or_die(const struct command *command, struct options *options,
				    int argc, char **argv)
{
	bool options_have_ended = follows_double_dash(argv, optind);
	int count;

	optind++;
	if (!options_have_ended) {
		options_read_or_die(options, argc, argv);
		if (!follows_double_dash(argv, optind))
			hint_at_late_options(command, &argv[optind]);
	}

	/* A line that is printed goes to no row, so the first stands in for its number. */
	if (!(command->options & BIT(OPTION_STDOUT)))
		options->to_stdout = false;
	if (options->to_stdout)
		argv[--optind] = format("0");

	count = argc - optind;
	if (count < command->min_args)
		die_usage("too few arguments for %s", command->name);
	if (count > command->max_args && shows_text(command))
		die_usage("too many arguments for %s: put quotes round a text of several words",
			  command->name);
	if (count > command->max_args)
		die_usage("too many arguments for %s", command->name);
	return &argv[optind];
}

/* A page of lcd-status is told the size, whatever the display is. */
static void take_size_of_page(struct device *device)
{
	long columns;

	if (device->columns || !parse_integer(getenv("COLUMNS") ?: "", &columns) ||
	    columns < 1 || columns > (long)ROW_CELLS)
		return;
	device->columns = columns;
	device->rows = 1;
}

/* Finds the display and its size. With --size, the path need not be one of the driver's. */
static void find_display_or_die(const struct command *command, struct options *options)
{
	bool needs_none = command->run_or_die == run_key_or_die && options->keyboard_count;
	struct device *device = &options->device;

	device_look(device);
	if (options->to_stdout)
		take_size_of_page(device);
	if (!device->columns && !needs_none)
		device_driver_or_die(device);
	row_style_fit(&options->style, device->columns, device_get(device, "overflow"));
}

static void flush_output_or_die(void)
{
	if (!fflush(stdout))
		return;
	/* A closed pipe ends the program in silence, even where its signal was caught. */
	die_if_interrupted();
	die("cannot write to standard output: %m");
}

int main(int argc, char **argv)
{
	const struct command *command;
	struct options options = {};
	char **args;

	options_read_or_die(&options, argc, argv);
	if (optind == argc)
		die_usage("say what to do, such as print");
	command = command_find_or_die(argv[optind]);
	if (!command->run_or_die) {
		print_usage();
		return 0;
	}

	usage_advice = format("usage: lcdctl %s", command_syntax(command));
	args = read_arguments_or_die(command, &options, argc, argv);
	options_hint_at_idle(&options, command->name, command->options);
	find_display_or_die(command, &options);
	command->run_or_die(&options, args);
	flush_output_or_die();
	return 0;
}
