/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_FIND_BACKPACK_H
#define AUXLCD_TOOLS_FIND_BACKPACK_H

#include "config/request.h"

const char *find_backpack_or_die(const struct setup_options *options,
				 const struct boot_files *boot, struct request *request);

#endif
