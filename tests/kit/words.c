// SPDX-License-Identifier: GPL-2.0
/* A parameter as it is typed: NAME=VALUE, or NAME alone for NAME=true. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../../tools/common/base/errors.h"
#include "../../tools/common/base/strutils.h"
#include "../../tools/lcd-setup/dt/overrides.h"
#include "words.h"

/* Steps over two hex digits, and returns their value; or -1. */
static int take_hex_byte(const char **text)
{
	const char *digits = *text;

	if (!isxdigit((unsigned char)digits[0]) || !isxdigit((unsigned char)digits[1]))
		return -1;
	*text += 2;
	return (int)strtol(format("%.2s", digits), NULL, 16);
}

/* Steps over what follows a backslash, as in C, and returns the byte that it means; or -1. */
static int take_escape(const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", bytes[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter = **text ? strchr(letters, **text) : NULL;
	int digits = (int)strspn(format("%.3s", *text), "01234567");

	if (digits) {
		long byte = strtol(format("%.*s", digits, *text), NULL, 8);

		*text += digits;
		return byte > 0xff ? -1 : (int)byte;
	}
	if (!letter && **text != 'x')
		return -1;
	++*text;
	return letter ? bytes[letter - letters] : take_hex_byte(text);
}

/* Returns @value without its escapes, or NULL if one is wrong. One for a NUL ends the text. */
static const char *unescaped(const char *value)
{
	char *text = allocate(strlen(value) + 1);

	for (size_t length = 0; *value; length++) {
		int byte = (unsigned char)*value++;

		if (byte == '\\')
			byte = take_escape(&value);
		if (byte < 0) {
			free(text);
			return NULL;
		}
		text[length] = (char)byte;
	}
	return text;
}

/* Sets a parameter of @tree, or else of @fallback, which may be NULL. Returns it as NAME=VALUE. */
const char *set_word_or_die(struct node *tree, struct node *fallback, const char *word)
{
	char *rest = format("%s", word);
	const char *name = strsep(&rest, "="), *value = rest ?: "true";
	const char *text = unescaped(value);
	enum parameter_result result;

	result = text ? tree_set_parameter(tree, name, text) : PARAMETER_BAD_VALUE;
	if (result == PARAMETER_UNKNOWN)
		result = tree_set_parameter(fallback, name, text);
	if (result == PARAMETER_UNKNOWN)
		die("there is no parameter \"%s\"", name);
	if (result == PARAMETER_BAD_VALUE)
		die("%s cannot be \"%s\"", name, value);
	return format("%s=%s", name, value);
}
