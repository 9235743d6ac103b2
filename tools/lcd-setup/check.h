/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_CHECK_H
#define AUXLCD_TOOLS_CHECK_H

#include "config/options.h"

void check_or_die(const struct setup_options *options);

#endif
