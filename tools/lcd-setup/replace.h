/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_REPLACE_H
#define AUXLCD_TOOLS_REPLACE_H

#include "start.h"

struct outcome replace_display(const char *file, const struct display_config *display,
			       const struct running_display *old);

#endif
