// SPDX-License-Identifier: GPL-2.0
/* Which lines of config.txt are other hardware, and what to call that. */

#include <string.h>

#include "../../common/base/strutils.h"
#include "users.h"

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
