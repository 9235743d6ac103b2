/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BACKPACK_SEARCH_H
#define AUXLCD_COMMON_BACKPACK_SEARCH_H

#include "../base/dialog.h"
#include "../display/values.h"
#include "../system/i2c-dev.h"

/* Like NO_ADDRESS, this is below every address. */
#define BOTH_ADDRESSES	(-2)

/* What is at each address of a bus. Where no module can be, that is ABSENT. */
struct bus_scan {
	enum presence at[LAST_I2C_ADDRESS + 1];
};

struct bus_scan scan_bus_or_die(const char *path, bool only_reads);
int scan_usual_address(const struct bus_scan *scan, const struct hd44780_module *module);
const char *describe_both_addresses(const struct hd44780_module *module);
void ask_for_address_or_die(struct dialog *dialog, struct display_config *display);

#endif
