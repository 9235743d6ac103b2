// SPDX-License-Identifier: GPL-2.0
/* Which lines of config.txt are other hardware, and what to call that. */

#include <string.h>

#include "../common/base/strutils.h"
#include "pin-users.h"

#define NAME_ENDS	",:" BLANKS

/* Returns the overlay's name, as a new string, from the @words that follow dtoverlay=. */
char *overlay_name_in(const char *words)
{
	return format("%.*s", (int)strcspn(words, NAME_ENDS), words);
}

/* Returns the rest of those @words, which is the parameters with commas between them. */
const char *overlay_parameters_in(const char *words)
{
	const char *separator = strpbrk(words, NAME_ENDS);

	return separator ? separator + 1 : "";
}

/* Returns an overlay's parameters, joined by commas. The dtparam lines after it may be its own. */
char *overlay_parameters_at(const struct config *config, size_t index)
{
	char *parameters = format("%s", overlay_parameters_in(config->lines[index].value));

	while (++index < config->count && config->lines[index].kind != LINE_OVERLAY)
		if (config->lines[index].kind == LINE_PARAMETERS)
			append(&parameters, ",%s", config->lines[index].value);
	return parameters;
}

/* Returns whether the overlay of that name sets up something other than a display. */
bool is_other_overlay(const char *name)
{
	return *name && !starts_with(name, "auxlcd") && !starts_with(name, "hd44780-");
}

/* Returns @user, with the filter that its @line is under, if there is one. */
const char *user_under_filter(const char *user, const struct config_line *line)
{
	if (!line->filter)
		return user;
	return format("under %.*s, %s", (int)strcspn(line->filter, "\r\n"), line->filter, user);
}
