/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_PIN_WARNINGS_H
#define AUXLCD_TOOLS_PIN_WARNINGS_H

#include "../common/config/boot-files.h"
#include "../common/display/pin-map.h"
#include "options.h"

void warn_of_pin_users_or_die(const struct setup_options *options, const struct boot_files *boot,
			      const struct display_config *display,
			      const struct pin_map *display_pins);

#endif
