// SPDX-License-Identifier: GPL-2.0
/* Numbers, sizes and switches, as people and programs write them. */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "errors.h"
#include "numbers.h"
#include "strutils.h"

#define COLUMNS_MAX	80
#define ROWS_MAX	16
#define TIMES_SIGN	"×"

/*
 * Reads a whole number, and returns whether all of @text is one. It is decimal, even with a leading
 * zero, or hexadecimal after 0x.
 */
bool parse_integer(const char *text, long *value)
{
	const char *digits = *text == '-' ? text + 1 : text;
	char *end;

	errno = 0;
	*value = strtol(text, &end, starts_with(text, "0x") ? 16 : 10);
	return isdigit((unsigned char)*digits) && !*end && !errno;
}

/* Returns the whole number in @text. @what names it in the message if it is out of range. */
long integer_or_die(const char *what, const char *text, long min, long max)
{
	long value;

	if (!parse_integer(text, &value) || value < min || value > max)
		die_usage("%s must be a whole number from %ld to %ld, not \"%s\"", what, min, max,
			  text);
	return value;
}

/*
 * Reads a number with a fraction, and returns whether all of @text is one. It may be as programs
 * print it: with blanks around it, a decimal comma or a percent sign.
 */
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
	if (*end == '%')
		end++;
	end += strspn(end, " \t\r\n");
	if (*end)
		valid = false;
	free(copy);
	return valid;
}

/* Returns the number in @text. @what names it in the message if it is out of range. */
double decimal_or_die(const char *what, const char *text, double min, double max)
{
	double value;

	if (!parse_decimal(text, &value) || !(value >= min && value <= max))
		die_usage("%s must be a number from %g to %g, not \"%s\"", what, min, max, text);
	return value;
}

/* Ends the program for a size such as 4x20, which has the rows first. */
void die_of_swapped_size(unsigned int rows, unsigned int columns)
{
	die_usage("a size has the columns first: did you mean %ux%u?", columns, rows);
}

/* Returns a percentage such as 70% without its sign, as a new string. Other text stays the same. */
char *without_percent_sign(const char *text)
{
	int digits = (int)strspn(text, "0123456789");

	if (digits && !strcmp(text + digits, "%"))
		return format("%.*s", digits, text);
	return format("%s", text);
}

/* Reads a display's size, such as 16x2 or 16×2. */
void size_or_die(const char *text, unsigned int *columns, unsigned int *rows)
{
	long width, height = 0;
	char *end;

	width = strtol(text, &end, 10);
	if (starts_with(end, "x"))
		height = strtol(end + 1, &end, 10);
	else if (starts_with(end, TIMES_SIGN))
		height = strtol(end + strlen(TIMES_SIGN), &end, 10);

	if (!*end && height > ROWS_MAX && height <= COLUMNS_MAX && width >= 1 && width <= ROWS_MAX)
		die_of_swapped_size(width, height);
	if (*end || width < 1 || width > COLUMNS_MAX || height < 1 || height > ROWS_MAX)
		die_usage("the size must be like 16x2, and at most %dx%d, not \"%s\"", COLUMNS_MAX,
			  ROWS_MAX, text);
	*columns = width;
	*rows = height;
}

/* Reads a switch in the words that the Pi's firmware takes. Returns whether @text is one. */
bool parse_flag(const char *text, bool *on)
{
	*on = word_index("1|y|yes|on|true", text) >= 0;
	return *on || word_index("0|n|no|off|false", text) >= 0;
}

/* Returns the whole number that is nearest to @value, which is not negative. */
unsigned int nearest_whole(double value)
{
	unsigned int halves = (unsigned int)(2 * value);

	return DIV_ROUND_UP(halves, 2);
}
