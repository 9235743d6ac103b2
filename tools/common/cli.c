// SPDX-License-Identifier: GPL-2.0
/* Options, arguments and error messages, the same in every tool. */

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"

#define COLUMNS_MAX	80
#define ROWS_MAX	16

const char *usage_advice = "see --help";

/* What the user typed may be in the message, and must not act on their terminal. */
static void complain(const char *format, va_list args, bool advise)
{
	char line[1024];

	vsnprintf(line, sizeof(line), format, args);
	for (char *at = line; *at; at++)
		if (iscntrl((unsigned char)*at))
			*at = '?';

	fflush(stdout);
	advise &= line[strlen(line) - 1] != '?';
	fprintf(stderr, "%s: %s%s%s\n", program_invocation_short_name, line, advise ? "; " : "",
		advise ? usage_advice : "");
}

void hint(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args, false);
	va_end(args);
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args, false);
	va_end(args);
	exit(1);
}

void die_usage(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	complain(format, args, true);
	va_end(args);
	exit(2);
}

static bool sounds_like(char a, char b)
{
	return tolower((unsigned char)a) == tolower((unsigned char)b) ||
	       (strchr("-_", a) && strchr("-_", b));
}

/* Makes @word the guess, if it is nearer than the last to what was typed, up to any =. */
void guess_offer(struct guess *guess, const char *word)
{
	size_t typed = strcspn(guess->typed, "="), meant = strlen(word), same = 0;
	size_t allowed = typed < 5 ? 1 : 2;

	for (; typed && meant && sounds_like(guess->typed[same], word[same]); typed--, meant--)
		same++;
	while (typed && meant &&
	       sounds_like(guess->typed[same + typed - 1], word[same + meant - 1])) {
		typed--;
		meant--;
	}

	if (max(typed, meant) <= allowed && (!guess->word || typed + meant < guess->distance)) {
		guess->word = word;
		guess->distance = typed + meant;
	}
}

static __noreturn void die_of_long_option(const char *typed, const struct option *options)
{
	struct guess guess = { typed + strlen("--") };

	if (starts_with(guess.typed, "pin"))
		guess.typed += strlen("pin") + strspn(guess.typed + strlen("pin"), "-_");
	for (; options->name; options++)
		guess_offer(&guess, options->name);
	if (guess.word && !is_word(guess.word, typed + 2, strcspn(typed + 2, "=")))
		die_usage("there is no option %s: did you mean --%s?", typed, guess.word);
	die_usage("there is no option %s", typed);
}

/* getopt_long(), with --help, --version and the errors dealt with. @letters has a colon first. */
int next_option(int argc, char **argv, const char *letters, const struct option *options,
		const char **name)
{
	int index = 0;
	int option = getopt_long(argc, argv, letters, options, &index);

	switch (option) {
	case 'h':
		print_usage();
		exit(0);
	case 'V':
		printf("%s (auxlcd) %s\n", program_invocation_short_name, AUXLCD_VERSION);
		exit(0);
	case ':':
		die_usage("%s needs a value", argv[optind - 1]);
	case '?':
		if (optopt && strncmp(argv[optind - 1], "--", 2) != 0)
			die_usage("there is no option -%c", optopt);
		die_of_long_option(argv[optind - 1], options);
	}
	if (name)
		*name = options[index].name;
	return option;
}

/* Decimal, even with a leading zero, or hexadecimal after 0x. */
bool parse_integer(const char *text, long *value)
{
	char *end;

	errno = 0;
	*value = strtol(text, &end, starts_with(text, "0x") ? 16 : 10);
	return isdigit((unsigned char)text[*text == '-']) && !*end && !errno;
}

long integer_or_die(const char *what, const char *text, long min, long max)
{
	long value;

	if (!parse_integer(text, &value) || value < min || value > max)
		die_usage("%s must be a whole number from %ld to %ld, not \"%s\"", what, min, max,
			  text);
	return value;
}

/* As programs print them: with blanks around, a decimal comma or a percent sign. */
bool parse_decimal(const char *text, double *value)
{
	char *copy = format("%s", text);
	char *comma = strchr(copy, ',');
	bool valid;
	char *end;

	if (comma)
		*comma = '.';
	*value = strtod(copy, &end);
	valid = end != copy && !strpbrk(copy, "xX");
	end += strspn(end, " ");
	end += *end == '%';
	valid &= !end[strspn(end, " \t\r\n")];
	free(copy);
	return valid;
}

double decimal_or_die(const char *what, const char *text, double min, double max)
{
	double value;

	if (!parse_decimal(text, &value) || !(value >= min && value <= max))
		die_usage("%s must be a number from %g to %g, not \"%s\"", what, min, max, text);
	return value;
}

void size_or_die(const char *text, unsigned int *columns, unsigned int *rows)
{
	char *end;
	long width = strtol(text, &end, 10);
	long height = tolower((unsigned char)*end) == 'x' ? strtol(end + 1, &end, 10) : 0;

	if (*end || width < 1 || width > COLUMNS_MAX || height < 1 || height > ROWS_MAX)
		die_usage("the size must be like 16x2, and at most %dx%d, not \"%s\"", COLUMNS_MAX,
			  ROWS_MAX, text);
	*columns = width;
	*rows = height;
}

/* In either case. */
bool starts_with(const char *text, const char *start)
{
	return !strncasecmp(text, start, strlen(start));
}

/* Whether the first @length bytes of @text are all of @word. */
bool is_word(const char *word, const char *text, size_t length)
{
	return strlen(word) == length && !strncmp(word, text, length);
}

/* Where @word is among @words, which are joined by |, or -1. */
int word_index(const char *words, const char *word)
{
	for (int index = 0; *words; index++) {
		size_t length = strcspn(words, "|");

		if (is_word(word, words, length))
			return index;
		words += length + !!words[length];
	}
	return -1;
}

void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		die("out of memory");
	return memory;
}

/* To a string from malloc(), or to NULL for a new one. Returns the result. */
char *append(char **text, const char *format, ...)
{
	char *more, *whole;
	va_list args;
	int length;

	va_start(args, format);
	length = vasprintf(&more, format, args);
	va_end(args);
	if (length < 0 || asprintf(&whole, "%s%s", *text ?: "", more) < 0)
		die("out of memory");
	free(more);
	free(*text);
	*text = whole;
	return whole;
}

/* A message that lasts until the next. */
const char *complaint(const char *format, ...)
{
	static char text[512];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	return text;
}
