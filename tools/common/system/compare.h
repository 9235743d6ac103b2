/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_COMPARE_H
#define AUXLCD_COMMON_SYSTEM_COMPARE_H

#include "running.h"

bool is_same_hardware(const struct display_config *a, const struct display_config *b);
bool is_in_same_place(const struct display_config *configured,
		      const struct running_display *running);
const struct running_display *running_counterpart(const struct running_displays *displays,
						  const struct display_config *configured);
char *describe_differences(const struct display_config *configured,
			   const struct running_display *running);
char *describe_way_back(const struct display_config *configured,
			const struct running_display *running);

#endif
