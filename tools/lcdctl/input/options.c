// SPDX-License-Identifier: GPL-2.0
/* The table of lcdctl's options, from which both their parser and their help are made. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/base/cli.h"
#include "../../common/base/errors.h"
#include "../../common/base/numbers.h"
#include "../../common/base/strutils.h"
#include "options.h"

#define SECONDS_MIN	0.01
#define SECONDS_MAX	(7 * 24 * 3600)

/* getopt_long() returns an option's id plus this, which keeps the ids apart from the letters. */
#define GETOPT_BASE	256

static const struct {
	const char *name;
	const char *value;	/* what the help calls its value, or NULL if it takes none */
	const char *help;	/* NULL if it shares the next option's line */
} option_table[OPTION_COUNT] = {
	[OPTION_DEVICE] = { "device", "PATH", "instead of LCD_DEVICE, or /dev/lcd" },
	[OPTION_SIZE] = { "size", "20x4",
			  "instead of the driver's; the device may then be a file" },
	[OPTION_CENTER] = { "center", NULL, NULL },
	[OPTION_RIGHT] = { "right", NULL, "aligns the text" },
	[OPTION_WRAP] = { "wrap", NULL, "makes print and alert break long lines between words" },
	[OPTION_FOLLOW] = { "follow", NULL,
			    "makes print show the newest lines; show and key go on" },
	[OPTION_LABEL] = { "label", "TEXT", "goes before what row, bar and spark show" },
	[OPTION_TALL] = { "tall", NULL, "makes big digits four rows high" },
	[OPTION_BIG] = { "big", NULL, "gives clock big digits" },
	[OPTION_ROW] = { "row", "N", "the row on which print, big or clock starts" },
	[OPTION_FOR] = { "for", "SECONDS", "how long alert or clock shows" },
	[OPTION_TIMEOUT] = { "timeout", "SECONDS", "how long menu and key wait for a press" },
	[OPTION_UNTIL_KEY] = { "until-key", NULL, "makes alert stay until a press" },
	[OPTION_TITLE] = { "title", "TEXT", "goes above the items of menu" },
	[OPTION_KEYS] = { "keys", "PATH", "buttons or a knob, in place of the terminal" },
	[OPTION_STDOUT] = { "stdout", NULL,
			    "makes row, bar and spark print their line; they take no N then" },
	[OPTION_GLYPHS] = { "glyphs", NULL,
			    "lets bytes 0 to 7 in the text show the user's glyphs" },
};

/* What getopt_long() takes besides, and the help does not list. */
static const struct option unlisted_options[] = {
	/* Abbreviations that scripts may have, from before they became ambiguous. */
	{ "r", no_argument, NULL, GETOPT_BASE + OPTION_RIGHT },
	{ "f", no_argument, NULL, GETOPT_BASE + OPTION_FOLLOW },
	{ "fo", no_argument, NULL, GETOPT_BASE + OPTION_FOLLOW },
	{ "s", required_argument, NULL, GETOPT_BASE + OPTION_SIZE },
	{ "ti", required_argument, NULL, GETOPT_BASE + OPTION_TIMEOUT },
	COMMON_OPTIONS
};

/* Returns all the options, in the form that getopt_long() wants. */
static const struct option *long_options(void)
{
	static struct option all[OPTION_COUNT + ARRAY_SIZE(unlisted_options)];

	for (int id = 0; id < OPTION_COUNT; id++) {
		all[id].name = option_table[id].name;
		all[id].has_arg = option_table[id].value ? required_argument : no_argument;
		all[id].val = GETOPT_BASE + id;
	}
	memcpy(&all[OPTION_COUNT], unlisted_options, sizeof(unlisted_options));
	return all;
}

static void take_option_or_die(struct options *options, enum option_id id, const char *value)
{
	options->given |= BIT(id);
	switch (id) {
	case OPTION_DEVICE:
		options->device.path = value;
		break;
	case OPTION_SIZE:
		size_or_die(value, &options->device.columns, &options->device.rows);
		break;
	case OPTION_CENTER:
		options->style.alignment = ALIGN_CENTER;
		break;
	case OPTION_RIGHT:
		options->style.alignment = ALIGN_RIGHT;
		break;
	case OPTION_WRAP:
		options->wrap = true;
		break;
	case OPTION_FOLLOW:
		options->follow = true;
		break;
	case OPTION_LABEL:
		options->label = value;
		break;
	case OPTION_TALL:
		options->tall = true;
		options->big = true;
		break;
	case OPTION_BIG:
		options->big = true;
		break;
	case OPTION_ROW:
		options->row = value;
		break;
	case OPTION_FOR:
	case OPTION_TIMEOUT:
		options->seconds = decimal_or_die("the seconds", value, SECONDS_MIN, SECONDS_MAX);
		break;
	case OPTION_UNTIL_KEY:
		options->until_key = true;
		break;
	case OPTION_TITLE:
		options->title = value;
		break;
	case OPTION_STDOUT:
		options->to_stdout = true;
		break;
	case OPTION_KEYS:
		if (options->keyboard_count == KEYBOARDS_MAX)
			die_usage("--keys can be given up to %d times", KEYBOARDS_MAX);
		options->keyboards[options->keyboard_count++] = value;
		break;
	case OPTION_GLYPHS:
		options->style.glyphs = true;
		break;
	case OPTION_COUNT:
		break;
	}
}

static bool is_negative_number(const char *word)
{
	return word[0] == '-' && isdigit((unsigned char)word[1]);
}

/* Such as --:-- for a time that is not known. Every option has a letter after its dashes. */
static bool is_text_with_dashes(const char *word)
{
	if (word[0] != '-' || !strcmp(word, "-") || !strcmp(word, "--"))
		return false;
	return !isalpha((unsigned char)word[word[1] == '-' ? 2 : 1]);
}

/*
 * Reads options from argv[optind] on, and leaves optind at the first word that is none. The words
 * after that one are not looked at, so that a user's text stays text.
 */
void options_read_or_die(struct options *options, int argc, char **argv)
{
	while (optind < argc && !is_negative_number(argv[optind])) {
		int code;

		if (is_text_with_dashes(argv[optind]))
			die_usage("there is no option %s: to show it as text, put -- before it",
				  argv[optind]);
		code = next_option_or_die(argc, argv, "+:hd:", long_options(), NULL);
		if (code < 0)
			return;
		if (code == 'd')
			take_option_or_die(options, OPTION_DEVICE, optarg);
		else
			take_option_or_die(options, code - GETOPT_BASE, optarg);
	}
}

/* Returns whether @word is one of lcdctl's options, written as --NAME or --NAME=VALUE. */
bool is_long_option(const char *word)
{
	const char *name;

	if (!starts_with(word, "--"))
		return false;

	name = lower_case(word + strlen("--"));
	for (const struct option *option = long_options(); option->name; option++)
		if (is_word(option->name, name, strcspn(name, "=")))
			return true;
	return false;
}

/* Tells the user of each option that was typed, but is not among those @acting on @command. */
void options_hint_at_idle(const struct options *options, const char *command, unsigned long acting)
{
	acting |= BIT(OPTION_DEVICE) | BIT(OPTION_SIZE);
	for (int id = 0; id < OPTION_COUNT; id++)
		if (options->given & ~acting & BIT(id))
			hint("--%s does nothing for %s: \"lcdctl help\" says what it is for",
			     option_table[id].name, command);
}

/* Prints the part of the help that lists the options. */
void options_print_help(void)
{
	char *syntax = NULL;

	for (int id = 0; id < OPTION_COUNT; id++) {
		if (id == OPTION_DEVICE)
			append(&syntax, "-d, ");
		append(&syntax, "--%s", option_table[id].name);
		if (option_table[id].value)
			append(&syntax, " %s", option_table[id].value);

		if (!option_table[id].help) {
			append(&syntax, ", ");
			continue;
		}
		printf("  %-*s %s\n", HELP_SYNTAX_WIDTH, syntax, option_table[id].help);
		syntax[0] = '\0';
	}
	free(syntax);
}
