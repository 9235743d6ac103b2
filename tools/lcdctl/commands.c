// SPDX-License-Identifier: GPL-2.0
/* The table of lcdctl's commands. The help is made from it, and the completion from the help. */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "../common/base/errors.h"
#include "../common/base/guess.h"
#include "../common/base/strutils.h"
#include "commands.h"
#include "commands/alert.h"
#include "commands/attributes.h"
#include "commands/backlight.h"
#include "commands/clock.h"
#include "commands/glyph.h"
#include "commands/graphs.h"
#include "commands/key.h"
#include "commands/menu.h"
#include "commands/print.h"
#include "commands/show.h"

#define ANY_NUMBER	INT_MAX
#define TEXT_OPTIONS	(BIT(OPTION_CENTER) | BIT(OPTION_RIGHT) | BIT(OPTION_GLYPHS))
#define TIME_OPTIONS	(BIT(OPTION_FOR) | BIT(OPTION_TIMEOUT))

static const struct command commands[] = {
	{
		.name = "print",
		.arguments = "[LINE]...",
		.max_args = ANY_NUMBER,
		.options = TEXT_OPTIONS | BIT(OPTION_WRAP) | BIT(OPTION_FOLLOW) | BIT(OPTION_ROW),
		.help = "the whole screen, from arguments or standard input",
		.run_or_die = run_print_or_die,
	},
	{
		.name = "row",
		.arguments = "N [TEXT [RIGHT]]",
		.min_args = 1,
		.max_args = 3,
		.options = TEXT_OPTIONS | BIT(OPTION_LABEL) | BIT(OPTION_STDOUT),
		.help = "one row, from 0; the second text is flush right",
		.run_or_die = run_row_or_die,
	},
	{
		.name = "bar",
		.arguments = "N [PERCENT [LABEL]]",
		.min_args = 1,
		.max_args = 3,
		.options = BIT(OPTION_LABEL) | BIT(OPTION_GLYPHS) | BIT(OPTION_STDOUT),
		.help = "a bar",
		.run_or_die = run_bar_or_die,
	},
	{
		.name = "spark",
		.arguments = "N [VALUE]...",
		.min_args = 1,
		.max_args = ANY_NUMBER,
		.options = TEXT_OPTIONS | BIT(OPTION_LABEL) | BIT(OPTION_STDOUT),
		.help = "a sparkline",
		.run_or_die = run_spark_or_die,
	},
	{
		.name = "big",
		.arguments = "[TEXT]",
		.max_args = 1,
		.options = TEXT_OPTIONS | BIT(OPTION_TALL) | BIT(OPTION_ROW),
		.help = "digits that are two rows high",
		.run_or_die = run_big_or_die,
	},
	{
		.name = "clock",
		.arguments = "[FORMAT]",
		.max_args = 1,
		.options = TEXT_OPTIONS | TIME_OPTIONS | BIT(OPTION_WRAP) | BIT(OPTION_BIG) |
			   BIT(OPTION_TALL) | BIT(OPTION_ROW),
		.help = "keeps the time on the screen; FORMAT is as for date",
		.run_or_die = run_clock_or_die,
	},
	{
		.name = "alert",
		.arguments = "[LINE]...",
		.max_args = ANY_NUMBER,
		.options = TEXT_OPTIONS | TIME_OPTIONS | BIT(OPTION_WRAP) | BIT(OPTION_UNTIL_KEY) |
			   BIT(OPTION_KEYS),
		.help = "shows above all else for 5 seconds, with the backlight on",
		.run_or_die = run_alert_or_die,
	},
	{
		.name = "menu",
		.arguments = "ITEM...",
		.min_args = 1,
		.max_args = ANY_NUMBER,
		.options = TEXT_OPTIONS | TIME_OPTIONS | BIT(OPTION_KEYS) | BIT(OPTION_TITLE),
		.help = "lets a person choose with up, down and enter; prints the item",
		.run_or_die = run_menu_or_die,
	},
	{
		.name = "key",
		.options = TIME_OPTIONS | BIT(OPTION_KEYS) | BIT(OPTION_FOLLOW),
		.help = "waits for a press or a knob's step; prints its name",
		.run_or_die = run_key_or_die,
	},
	{
		.name = "glyph",
		.arguments = "N [ROW]...",
		.min_args = 1,
		.max_args = ANY_NUMBER,
		.help = "defines glyph N, from dot art or a list such as 0x04, 0x0e",
		.run_or_die = run_glyph_or_die,
	},
	{
		.name = "clear",
		.run_or_die = run_clear_or_die,
	},
	{
		.name = "backlight",
		.arguments = "on|off|toggle|flash|PERCENT|COLOUR",
		.min_args = 1,
		.max_args = 1,
		.run_or_die = run_backlight_or_die,
	},
	{
		.name = "get",
		.arguments = "[NAME]",
		.max_args = 1,
		.help = "prints an attribute, or all of them",
		.run_or_die = run_get_or_die,
	},
	{
		.name = "set",
		.arguments = "NAME VALUE",
		.min_args = 1,
		.max_args = 2,
		.help = "or NAME=VALUE",
		.run_or_die = run_set_or_die,
	},
	{
		.name = "show",
		.options = BIT(OPTION_FOLLOW),
		.help = "draws the display in the terminal",
		.run_or_die = run_show_or_die,
	},
	{
		.name = "help",
	},
};

/* Returns the command called @name. If there is none, the error suggests the nearest. */
const struct command *command_find_or_die(const char *name)
{
	struct guess guess = { .typed = name };

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcasecmp(name, commands[i].name))
			return &commands[i];
		guess_offer(&guess, commands[i].name);
	}
	/* Hello is near to help, but whoever types it wants to see it. */
	if (guess.word && strcmp(guess.word, "help") != 0)
		die_usage("there is no command \"%s\", and text needs print: did you mean %s?",
			  name, guess.word);
	die_usage("there is no command \"%s\": to show that text, put print before it", name);
}

/* Returns the name and the arguments of @command as a new string, such as "get [NAME]". */
char *command_syntax(const struct command *command)
{
	if (!command->arguments)
		return format("%s", command->name);
	return format("%s %s", command->name, command->arguments);
}

/* Prints the part of the help that lists the commands. */
void commands_print_help(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		char *syntax = command_syntax(&commands[i]);

		if (commands[i].help)
			printf("  %-*s %s\n", HELP_SYNTAX_WIDTH, syntax, commands[i].help);
		else
			printf("  %s\n", syntax);
		free(syntax);
	}
}
