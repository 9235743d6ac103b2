/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_NUMBERS_H
#define AUXLCD_COMMON_BASE_NUMBERS_H

#include <linux/kernel.h>

bool parse_integer(const char *text, long *value);
long integer_or_die(const char *what, const char *text, long min, long max);
bool parse_decimal(const char *text, double *value);
double decimal_or_die(const char *what, const char *text, double min, double max);
__noreturn void die_of_swapped_size(unsigned int rows, unsigned int columns);
char *without_percent_sign(const char *text);
void size_or_die(const char *text, unsigned int *columns, unsigned int *rows);
bool parse_flag(const char *text, bool *on);
unsigned int nearest_whole(double value);

#endif
