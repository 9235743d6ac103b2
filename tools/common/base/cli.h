/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_CLI_H
#define AUXLCD_COMMON_BASE_CLI_H

#include <getopt.h>

/* The last entries of every tool's table of options. */
#define COMMON_OPTIONS \
	{ "help", no_argument, NULL, 'h' }, { "version", no_argument, NULL, 'V' }, {}

/* Prints the answer to --help. Each tool defines it. */
void print_usage(void);

int next_option_or_die(int argc, char **argv, const char *letters, const struct option *options,
		       const char **name);

#endif
