/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_REQUEST_H
#define AUXLCD_TOOLS_REQUEST_H

#include "../common/boot-files.h"
#include "../common/display-args.h"

struct display_config request_display_or_die(const struct boot_files *boot,
					     const struct display_args *args);
void request_assume_label(const struct boot_files *boot, struct display_config *display);
void request_keep_old_or_die(const struct config_file *file, bool add,
			     struct display_config *display);

#endif
