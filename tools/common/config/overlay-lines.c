// SPDX-License-Identifier: GPL-2.0
/* The name and the parameters in any dtoverlay line, whoever's overlay it loads. */

#include <string.h>

#include "../base/strutils.h"
#include "overlay-lines.h"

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
