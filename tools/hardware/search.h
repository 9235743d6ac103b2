/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_SEARCH_H
#define AUXLCD_TOOLS_SEARCH_H

#include "dialog.h"
#include "direct.h"

void search_or_die(struct target *target, struct dialog *dialog, struct direct *direct);

#endif
