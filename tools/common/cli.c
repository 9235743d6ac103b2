// SPDX-License-Identifier: GPL-2.0
/* The options of a command line, read in the same way by every tool. */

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

/*
 * Returns the next option as getopt_long() does, and gives its long name in *@name unless that is
 * NULL. @letters must begin with a colon. --help, --version and a bad option end the program.
 */
int next_option_or_die(int argc, char **argv, const char *letters, const struct option *options,
		       const char **name)
{
	int index = 0;
	int option = getopt_long(argc, argv, letters, options, &index);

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
		*name = options[index].name;
	return option;
}
