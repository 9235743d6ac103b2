/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_SYSTEM_UPDATES_H
#define AUXLCD_LCD_SETUP_CONFIG_SYSTEM_UPDATES_H

#include "../../common/config/boot-files.h"
#include "../../common/display/display.h"
#include "options.h"

bool is_made_by_debian(const struct boot_files *boot);
const struct config_file *lasting_file_or_warn(const struct setup_options *options,
					       const struct boot_files *boot,
					       const struct config_file *changed, bool removes);
void warn_if_update_erases(const struct setup_options *options, const struct boot_files *boot,
			   const struct display_config *display);

#endif
