// SPDX-License-Identifier: GPL-2.0
/* Comparing strings, and making new ones. */

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "errors.h"
#include "strutils.h"

/* Returns whether @text begins with @start, in capitals or in small letters. */
bool starts_with(const char *text, const char *start)
{
	return !strncasecmp(text, start, strlen(start));
}

/* Returns whether the first @length bytes of @text are @word, and no more. */
bool is_word(const char *word, const char *text, size_t length)
{
	return strlen(word) == length && !strncmp(word, text, length);
}

/* Returns the place of @word in a list such as "off|on|blink", counted from 0; or -1. */
int word_index(const char *words, const char *word)
{
	for (int index = 0; *words; index++) {
		size_t length = strcspn(words, "|");

		if (is_word(word, words, length))
			return index;
		words += length;
		if (*words == '|')
			words++;
	}
	return -1;
}

/* Turns the capitals in @text into small letters, up to the first of the characters @stops. */
void lower_until(char *text, const char *stops)
{
	for (; *text && !strchr(stops, *text); text++)
		*text = (char)tolower((unsigned char)*text);
}

/* Returns @text in small letters, as a new string. */
char *lower_case(const char *text)
{
	char *copy = format("%s", text);

	lower_until(copy, "");
	return copy;
}

/* Returns zeroed memory. */
void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		die("out of memory");
	return memory;
}

/* Makes room for @count elements in @array, which may be NULL. Returns where it is now. */
void *grow_array(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count, size);
	if (!array)
		die("out of memory");
	return array;
}

/* Adds to *@text, which is a string from malloc() or NULL. Returns the new *@text. */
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
