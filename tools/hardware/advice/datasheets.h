/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_ADVICE_DATASHEETS_H
#define AUXLCD_HARDWARE_ADVICE_DATASHEETS_H

#include <linux/types.h>

#define COLDEST_C	(-20)
#define HOTTEST_C	70

/**
 * struct datasheet - the figures of one maker's character module
 * @name: as --panel takes it
 * @supply_swapped: pin 1 is VDD and pin 2 is VSS
 * @needs_buffer: a Pi's 3.3 V is below its inputs' threshold
 * @backlight: where that is and what it takes, in words that follow "The backlight"
 * @cold_volts: VDD less V0 for a good contrast, at COLDEST_C
 * @room_volts: the same at 25 degrees
 * @hot_volts: and at HOTTEST_C
 * @volts_note: a sentence about those three, or NULL
 */
struct datasheet {
	const char *name;
	bool supply_swapped;
	bool needs_buffer;
	const char *backlight;
	double cold_volts;
	double room_volts;
	double hot_volts;
	const char *volts_note;
};

const struct datasheet *datasheet_find_or_die(const char *name);
double datasheet_volts(const struct datasheet *datasheet, double celsius);
void datasheet_print_warnings(const struct datasheet *datasheet);

#endif
