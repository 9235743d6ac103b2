// SPDX-License-Identifier: GPL-2.0
/* A parameter as it is typed: NAME=VALUE, or NAME alone for NAME=true. */

#include <string.h>

#include "../../tools/common/base/errors.h"
#include "../../tools/common/base/strutils.h"
#include "../../tools/lcd-setup/dt/overrides.h"
#include "words.h"

/* Sets a parameter of @tree, or else of @fallback, which may be NULL. Returns it as NAME=VALUE. */
const char *set_word_or_die(struct node *tree, struct node *fallback, const char *word)
{
	char *rest = format("%s", word);
	const char *name = strsep(&rest, "="), *value = rest ?: "true";
	enum parameter_result result = tree_set_parameter(tree, name, value);

	if (result == PARAMETER_UNKNOWN)
		result = tree_set_parameter(fallback, name, value);
	if (result == PARAMETER_UNKNOWN)
		die("there is no parameter \"%s\"", name);
	if (result == PARAMETER_BAD_VALUE)
		die("%s cannot be \"%s\"", name, value);
	return format("%s=%s", name, value);
}
