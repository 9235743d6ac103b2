/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_CLI_H
#define AUXLCD_TOOLS_CLI_H

#include <getopt.h>
#include <linux/kernel.h>

#define COMMON_OPTIONS \
	{ "help", no_argument, NULL, 'h' }, { "version", no_argument, NULL, 'V' }, {}

/* Prints the text of --help on standard output. Each tool defines it. */
void print_usage(void);

/* What die_usage() adds to its message. */
extern const char *usage_advice;

/* One line on stderr, then status 1 for a failure or 2 for wrong usage. */
__noreturn __printf(1, 2) void die(const char *format, ...);
__noreturn __printf(1, 2) void die_usage(const char *format, ...);
/* The same line, but the program goes on. */
__printf(1, 2) void hint(const char *format, ...);

/* What was probably meant by a word that is not known. The owner sets the first member. */
struct guess {
	const char *typed;
	const char *word;	/* NULL while nothing is near */
	size_t distance;
};

void guess_offer(struct guess *guess, const char *word);
int next_option(int argc, char **argv, const char *letters, const struct option *options,
		const char **name);
bool parse_integer(const char *text, long *value);
long integer_or_die(const char *what, const char *text, long min, long max);
bool parse_decimal(const char *text, double *value);
double decimal_or_die(const char *what, const char *text, double min, double max);
void size_or_die(const char *text, unsigned int *columns, unsigned int *rows);
int word_index(const char *words, const char *word);
bool starts_with(const char *text, const char *start);
bool is_word(const char *word, const char *text, size_t length);
void *allocate(size_t size);
__printf(2, 3) char *append(char **text, const char *format, ...);
__printf(1, 2) const char *complaint(const char *format, ...);

/* A new string. */
#define format(...)	append(&(char *){ NULL }, __VA_ARGS__)

#endif
