/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_OVERLAY_FILE_H
#define AUXLCD_LCD_SETUP_CONFIG_OVERLAY_FILE_H

#include "../../common/config/boot-files.h"
#include "../../common/display/overlays.h"

const char *overlay_file_or_die(const struct boot_files *boot, enum overlay overlay);
const char *overlay_file_fault_or_die(const struct boot_files *boot, enum overlay overlay);

#endif
