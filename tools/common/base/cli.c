// SPDX-License-Identifier: GPL-2.0
/* The options of a command line, read in the same way by every tool. */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "errors.h"
#include "guess.h"
#include "strutils.h"

static __noreturn void die_of_long_option(const char *typed, const struct option *options)
{
	const char *name = typed + strlen("--");
	struct guess guess = { name };

	/* The overlay's parameter pin_rs is the option --rs. */
	if (starts_with(name, "pin")) {
		guess.typed += strlen("pin");
		guess.typed += strspn(guess.typed, "-_");
	}
	for (; options->name; options++)
		guess_offer(&guess, options->name);
	if (guess.word && !is_word(guess.word, name, strcspn(name, "=")))
		die_usage("there is no option %s: did you mean --%s?", typed, guess.word);
	die_usage("there is no option %s", typed);
}

/* Puts the name of the option that getopt_long() will read next into small letters. */
static void lower_next_option(int argc, char **argv, const char *letters)
{
	bool stops_at_argument = *letters == '+';

	for (int i = optind; i < argc; i++) {
		char *word = argv[i];

		if (word[0] != '-' || !word[1]) {
			if (stops_at_argument)
				return;
			continue;
		}
		if (word[1] == '-')
			lower_until(word, "=");
		else if (strchr(letters, tolower((unsigned char)word[1])))
			word[1] = (char)tolower((unsigned char)word[1]);
		return;
	}
}

/*
 * getopt_long() takes an optional value only after "=". The one such option is --i2c, whose value
 * may also be the next word, if that can be a bus or an address.
 */
static bool is_optional_value(const char *word)
{
	if (isdigit((unsigned char)*word))
		return !strchr(word, '%');
	return *word == '/' || !strcasecmp(word, "gpio");
}

/*
 * Returns the next option as getopt_long() does, and gives its long name in *@name unless that is
 * NULL. An option may be typed in capitals. @letters must begin with a colon, or with "+:".
 * --help, --version and a bad option end the program.
 */
int next_option_or_die(int argc, char **argv, const char *letters, const struct option *options,
		       const char **name)
{
	int index = -1;
	int option;

	lower_next_option(argc, argv, letters);
	option = getopt_long(argc, argv, letters, options, &index);
	switch (option) {
	case 'h':
		print_usage();
		exit(EXIT_SUCCESS);
	case 'V':
		printf("%s (auxlcd) %s\n", program_invocation_short_name, AUXLCD_VERSION);
		exit(EXIT_SUCCESS);
	case ':':
		die_usage("%s needs a value", argv[optind - 1]);
	case '?':
		if (optopt && !starts_with(argv[optind - 1], "--"))
			die_usage("there is no option -%c", optopt);
		die_of_long_option(argv[optind - 1], options);
	}
	if (name)
		*name = index < 0 ? "" : options[index].name;
	if (index >= 0 && options[index].has_arg == optional_argument && !optarg &&
	    optind < argc && is_optional_value(argv[optind]))
		optarg = argv[optind++];
	return option;
}
