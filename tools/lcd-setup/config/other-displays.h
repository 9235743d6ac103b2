/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_OTHER_DISPLAYS_H
#define AUXLCD_LCD_SETUP_CONFIG_OTHER_DISPLAYS_H

#include "../../common/display/pin-map.h"
#include "request.h"

void name_other_displays(const struct setup_options *options, const struct boot_files *boot,
			 const struct request *request);
struct pin_map fit_beside_others_or_die(const struct boot_files *boot,
					const struct request *request);

#endif
