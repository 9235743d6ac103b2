/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_REPLAY_H
#define AUXLCD_LCD_SETUP_PINS_REPLAY_H

#include "../../common/config/boot-files.h"
#include "users.h"

const char *user_under_filter(const char *user, const struct config_line *line);
void board_pins_add_or_die(struct pin_users *users, const struct boot_files *boot,
			   const char *root);

#endif
