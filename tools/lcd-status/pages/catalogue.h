/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_STATUS_PAGES_CATALOGUE_H
#define AUXLCD_LCD_STATUS_PAGES_CATALOGUE_H

#include <limits.h>

#include "../settings/settings.h"
#include "built-in.h"

/* What makes a page. If both are missing, it is a function in the settings. */
struct page_source {
	char program[PATH_MAX];		/* or "" */
	const struct built_in *built_in;	/* or NULL */
};

/* The names of the pages of one round. */
struct round {
	char **names;
	size_t count;
};

const char *page_find(const struct status_settings *settings, const char *name,
		      struct page_source *source);
void round_list(struct round *round, const struct status_settings *settings);

#endif
