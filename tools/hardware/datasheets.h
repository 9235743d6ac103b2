/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_DATASHEETS_H
#define AUXLCD_TOOLS_DATASHEETS_H

#include <linux/types.h>

#define COLDEST_C	(-20)
#define HOTTEST_C	70

/* From a character module's datasheet. */
struct module {
	const char *name;
	bool supply_swapped;
	bool needs_buffer;
	const char *backlight;
	double volts[3];	/* VDD less V0, at the coldest, at 25 degrees and at the hottest */
	const char *volts_note;
};

/* Where these take a module, NULL is a typical one. */
const struct module *module_or_die(const char *name);
double module_volts(const struct module *module, double celsius);
void module_print_warnings(const struct module *module);

#endif
