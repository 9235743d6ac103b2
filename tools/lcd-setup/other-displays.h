/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_OTHER_DISPLAYS_H
#define AUXLCD_TOOLS_OTHER_DISPLAYS_H

#include "../common/boot-files.h"
#include "../common/pin-map.h"

void name_other_displays(const struct boot_files *boot, const struct display_config *display);
struct pin_map fit_beside_others_or_die(const struct boot_files *boot,
					const struct display_config *display);

#endif
