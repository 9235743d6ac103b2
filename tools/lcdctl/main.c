// SPDX-License-Identifier: GPL-2.0
/* Status displays from the shell. */

#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "../common/signals.h"
#include "lcdctl.h"

#define SECONDS_MIN	0.01
#define SECONDS_MAX	(7 * 24 * 3600)

static const char usage[] =
	"Usage: lcdctl [OPTION]... COMMAND [OPTION]... [--] [ARGUMENT]...\n"
	"\n"
	"  print [LINE]...           the whole screen, from arguments or standard input\n"
	"  row N [TEXT [RIGHT]]      one row, from 0; the second text is flush right\n"
	"  bar N [PERCENT [LABEL]]   a bar\n"
	"  spark N [VALUE]...        a sparkline\n"
	"  big TEXT                  digits that are two rows high\n"
	"  clock [FORMAT]            keeps the time on the screen; FORMAT is as for date\n"
	"  alert [LINE]...           shows above all else for 5 seconds, with the backlight on\n"
	"  menu ITEM...              lets a person choose with up, down and enter; prints the item\n"
	"  glyph N [ROW]...          defines glyph N, from dot art or a list such as 0x04, 0x0e\n"
	"  clear\n"
	"  backlight on|off|toggle|flash|PERCENT|COLOUR\n"
	"  get [NAME]                prints an attribute, or all of them\n"
	"  set NAME VALUE            or NAME=VALUE\n"
	"  show                      draws the display in the terminal\n"
	"  help\n"
	"\n"
	"With only N, the commands row, bar and spark show each line of standard input as it comes.\n"
	"\n"
	"  -d, --device PATH         instead of LCD_DEVICE, or /dev/lcd\n"
	"  --size 20x4               instead of the driver's; the device may then be a file\n"
	"  --center, --right         aligns the text\n"
	"  --wrap                    makes print and alert break long lines between words\n"
	"  --follow                  makes print show the newest lines, and show go on\n"
	"  --label TEXT              goes before what row, bar and spark show\n"
	"  --tall                    makes big digits four rows high\n"
	"  --big                     gives clock big digits\n"
	"  --row N                   the row on which clock starts\n"
	"  --for SECONDS             how long alert or clock shows\n"
	"  --timeout SECONDS         how long menu waits for a key\n"
	"  --keys PATH               an input device for menu, in place of the terminal\n"
	"  --glyphs                  lets bytes 0 to 7 in the text show the user's glyphs\n";

void print_usage(void)
{
	fputs(usage, stdout);
}

static const struct command {
	const char *name;
	command_fn *run;
	int least, most;
} commands[] = {
	{ "print", run_print, 0, INT_MAX }, { "row", run_row, 1, 3 }, { "bar", run_bar, 1, 3 },
	{ "spark", run_spark, 1, INT_MAX }, { "big", run_big, 1, 1 }, { "clock", run_clock, 0, 1 },
	{ "alert", run_alert, 0, INT_MAX }, { "menu", run_menu, 1, INT_MAX },
	{ "glyph", run_glyph, 1, INT_MAX }, { "clear", run_clear },
	{ "backlight", run_backlight, 1, 1 }, { "get", run_get, 0, 1 }, { "set", run_set, 1, 2 },
	{ "show", run_show }, { "help" },
};

static const struct option known[] = {
	{ "device", required_argument, NULL, 'd' }, { "size", required_argument, NULL, 's' },
	{ "center", no_argument, NULL, 'c' }, { "right", no_argument, NULL, 'r' },
	{ "wrap", no_argument, NULL, 'w' }, { "follow", no_argument, NULL, 'f' },
	{ "label", required_argument, NULL, 'l' }, { "tall", no_argument, NULL, 't' },
	{ "big", no_argument, NULL, 'b' }, { "row", required_argument, NULL, 'y' },
	{ "for", required_argument, NULL, 'S' }, { "timeout", required_argument, NULL, 'S' },
	{ "keys", required_argument, NULL, 'k' }, { "glyphs", no_argument, NULL, 'g' },
	/* Abbreviations that scripts may have, from before they became ambiguous. */
	{ "r", no_argument, NULL, 'r' }, { "f", no_argument, NULL, 'f' },
	{ "fo", no_argument, NULL, 'f' },
	COMMON_OPTIONS
};

static void take_option(struct options *options, int option)
{
	switch (option) {
	case 'd':
		options->device.path = optarg;
		break;
	case 's':
		size_or_die(optarg, &options->device.columns, &options->device.rows);
		break;
	case 'c':
	case 'r':
		options->alignment = option == 'c' ? CENTER : RIGHT;
		break;
	case 'l':
		options->label = optarg;
		break;
	case 'y':
		options->row = optarg;
		break;
	case 'S':
		options->seconds = decimal_or_die("the seconds", optarg, SECONDS_MIN, SECONDS_MAX);
		break;
	case 'k':
		if (options->keyboard_count == KEYBOARDS_MAX)
			die_usage("--keys can be given up to %d times", KEYBOARDS_MAX);
		options->keyboards[options->keyboard_count++] = optarg;
		break;
	}
	options->wrap |= option == 'w';
	options->follow |= option == 'f';
	options->glyphs |= option == 'g';
	options->tall |= option == 't';
	options->big |= option == 'b' || option == 't';
}

/* Options end at the first argument, so that text stays text. A negative number is one. */
static void read_options(int argc, char **argv, struct options *options)
{
	while (optind < argc && !(*argv[optind] == '-' && isdigit((u8)argv[optind][1]))) {
		int option = next_option(argc, argv, "+:hd:", known, NULL);

		if (option < 0)
			return;
		take_option(options, option);
	}
}

static const struct command *command_or_die(const char *name)
{
	struct guess guess = { name };

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(name, commands[i].name))
			return &commands[i];
		guess_offer(&guess, commands[i].name);
	}
	if (guess.word)
		die_usage("there is no command \"%s\": did you mean %s?", name, guess.word);
	die_usage("there is no command \"%s\"", name);
}

/* As the usage text has it. */
static const char *syntax_of(const struct command *command)
{
	const char *line = strstr(usage, format("\n  %s", command->name)) + strlen("\n  ");
	const char *end = min(strstr(line, "  "), strchr(line, '\n'));

	return format("usage: lcdctl %.*s", (int)(end - line), line);
}

static bool is_option(const char *word)
{
	for (const struct option *option = known; starts_with(word, "--") && option->name; option++)
		if (is_word(option->name, word + 2, strcspn(word + 2, "=")))
			return true;
	return false;
}

static void hint_at_late_options(const struct command *command, char **args)
{
	for (; *args; args++)
		if (is_option(*args))
			hint("%s is taken as text here: put it first, as in \"lcdctl %s %s ...\"",
			     *args, command->name, *args);
}

/* A row is cut at the edge, so that it cannot spill into another; but a marquee takes more. */
static unsigned int row_width(const struct device *device)
{
	const char *overflow = device_get(device, "overflow") ?: "";

	return strcmp(overflow, "marquee") ? device->columns : ROW_CELLS;
}

int main(int argc, char **argv)
{
	const struct command *command;
	struct options options = {};
	bool all_text;

	read_options(argc, argv, &options);
	if (optind == argc)
		die_usage("say what to do, such as print");
	command = command_or_die(argv[optind]);
	if (!command->run)
		return fputs(usage, stdout) < 0;

	usage_advice = syntax_of(command);
	all_text = !strcmp(argv[optind++ - 1], "--");
	if (!all_text)
		read_options(argc, argv, &options);
	if (!all_text && strcmp(argv[optind - 1], "--") != 0)
		hint_at_late_options(command, &argv[optind]);
	if (argc - optind < command->least || argc - optind > command->most)
		die_usage("too %s arguments for %s",
			  argc - optind < command->least ? "few" : "many", command->name);

	if (!device_look(&options.device) && !options.device.columns)
		device_driver_or_die(&options.device);
	options.width = row_width(&options.device);
	command->run(&options, &argv[optind]);
	if (fflush(stdout)) {
		/* A closed pipe ends the program in silence, even where its signal was caught. */
		die_if_interrupted();
		die("cannot write to standard output: %m");
	}
	return 0;
}
