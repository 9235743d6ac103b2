/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_CONFIG_PINS_H
#define AUXLCD_TOOLS_CONFIG_PINS_H

#include "../common/config/boot-files.h"
#include "pin-users.h"

bool config_switches_i2c_on(const struct config *config);
void config_pins_add_or_die(struct pin_users *users, const struct boot_files *boot,
			    const char *root);

#endif
