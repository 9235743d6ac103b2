/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_CONFIG_LINES_H
#define AUXLCD_LCD_SETUP_PINS_CONFIG_LINES_H

#include "../../common/config/boot-files.h"
#include "users.h"

bool config_switches_i2c_on(const struct config *config);
void config_pins_add_or_die(struct pin_users *users, const struct boot_files *boot,
			    const char *root);

#endif
