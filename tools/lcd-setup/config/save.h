/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_SAVE_H
#define AUXLCD_LCD_SETUP_CONFIG_SAVE_H

#include "../../common/config/config-text.h"

#define BACKUP_SUFFIX	".auxlcd-backup"

void save_lock(const char *path);
void save_or_die(const char *path, const struct config *old, const char *text, size_t size);

#endif
