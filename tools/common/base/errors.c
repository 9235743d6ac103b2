// SPDX-License-Identifier: GPL-2.0
/* Error messages: one line on stderr, which names the cause and the next step. */

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "errors.h"

#define EXIT_USAGE	2

const char *usage_advice = "see --help";
__noreturn void (*end_program)(int status) = exit;

/* What the user typed may be in the message, and must not act on their terminal. */
static void complain(const char *format, va_list args, const char *advice)
{
	char line[1024];

	vsnprintf(line, sizeof(line), format, args);
	for (char *at = line; *at; at++)
		if (iscntrl((unsigned char)*at))
			*at = '?';

	/* A message that ends in a question has given its own advice. */
	fflush(stdout);
	if (advice && line[strlen(line) - 1] != '?')
		fprintf(stderr, "%s: %s; %s\n", program_invocation_short_name, line, advice);
	else
		fprintf(stderr, "%s: %s\n", program_invocation_short_name, line);
}

/* Prints a message, and lets the program go on. */
void hint(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args, NULL);
	va_end(args);
}

/* Prints a message, and ends the program with status 1. */
void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args, NULL);
	va_end(args);
	end_program(EXIT_FAILURE);
}

/* Prints a message about wrong usage with usage_advice, and ends the program with status 2. */
void die_usage(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args, usage_advice);
	va_end(args);
	end_program(EXIT_USAGE);
}

/* Formats a message for a function to return to its caller. It lasts until the next call. */
const char *complaint(const char *format, ...)
{
	static char text[512];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	return text;
}
