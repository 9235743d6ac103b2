/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_TARGET_FILE_H
#define AUXLCD_LCD_SETUP_CONFIG_TARGET_FILE_H

#include "../../common/config/boot-files.h"
#include "../../common/display/display.h"

const struct config_file *target_file_or_die(struct boot_files *boot,
					     const struct display_config *display);

#endif
