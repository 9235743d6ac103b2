/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_EDIT_H
#define AUXLCD_TOOLS_EDIT_H

#include "config/options.h"

void set_up_display_or_die(const struct setup_options *options);
void remove_display_or_die(const struct setup_options *options);

#endif
