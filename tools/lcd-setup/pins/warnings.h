/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_WARNINGS_H
#define AUXLCD_LCD_SETUP_PINS_WARNINGS_H

#include "../../common/config/boot-files.h"
#include "../../common/display/pin-map.h"
#include "../config/options.h"

void warn_of_pin_users_or_die(const struct setup_options *options, const struct boot_files *boot,
			      const struct display_config *display,
			      const struct pin_map *display_pins);

#endif
