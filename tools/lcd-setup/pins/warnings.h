/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_WARNINGS_H
#define AUXLCD_LCD_SETUP_PINS_WARNINGS_H

#include "../../common/config/boot-files.h"
#include "../config/options.h"
#include "users.h"

struct pin_users pin_users_find_or_die(const struct setup_options *options,
				       const struct boot_files *boot,
				       const struct display_config *display);
void warn_of_pin_users(const struct setup_options *options, const struct pin_users *others,
		       const struct display_config *display, const struct pin_map *display_pins);

#endif
