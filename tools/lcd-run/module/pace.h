/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_MODULE_PACE_H
#define AUXLCD_LCD_RUN_MODULE_PACE_H

#include "../../common/base/clock.h"
#include "module.h"

/**
 * struct pace - when the module has changed, as far as the display has not followed
 * @changes: the module's count, as last seen
 * @is_behind: there is such a change
 * @first_ns: the time of the first
 * @last_ns: and of the last
 */
struct pace {
	unsigned long changes;
	bool is_behind;
	u64 first_ns;
	u64 last_ns;
};

void pace_watch(struct pace *pace, const struct module *module, u64 now);
u64 pace_due(const struct pace *pace, const struct module *module);
void pace_take(struct pace *pace, struct module *module, u64 now, struct picture *picture);

#endif
