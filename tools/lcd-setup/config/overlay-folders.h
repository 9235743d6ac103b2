/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_OVERLAY_FOLDERS_H
#define AUXLCD_LCD_SETUP_CONFIG_OVERLAY_FOLDERS_H

#include "../../common/config/boot-files.h"

#define PREFIXES_MAX	64

/* What the firmware may put before a file's name, from the folder of config.txt on. */
struct overlay_folders {
	const char *prefixes[PREFIXES_MAX];
	size_t count;
};

void overlay_folders_find_or_die(const struct boot_files *boot, struct overlay_folders *found);
void os_prefixes_find_or_die(const struct boot_files *boot, struct overlay_folders *found);

#endif
