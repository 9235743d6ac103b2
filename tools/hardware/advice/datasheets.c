// SPDX-License-Identifier: GPL-2.0
/* What the datasheets of the three character modules say. */

#include <string.h>

#include "../../common/base/errors.h"
#include "datasheets.h"

#define ROOM_C	25

static const struct datasheet datasheets[] = {
	{
		.name = "hy-1602f",
		.backlight = "is on pins 15 and 16, and takes 30 mA at 4.0 V",
		.cold_volts = 4.7, .room_volts = 4.2, .hot_volts = 3.8,
	}, {
		.name = "bc-1602b",
		.needs_buffer = true,
		.backlight = "is on pins 15 and 16, and with it the module draws up to 125 mA",
		.cold_volts = 4.5, .room_volts = 4.5, .hot_volts = 4.5,
		.volts_note = "The datasheet gives only 25 C, with a spread of 4.3 to 4.8 V.",
	}, {
		.name = "162k",
		.supply_swapped = true,
		.needs_buffer = true,
		.backlight = "has its own A and K pads, and takes 32 mA at 3.5 V",
		.cold_volts = 4.7, .room_volts = 4.2, .hot_volts = 3.7,
		.volts_note = "The module is rated for 0 to 50 C.",
	},
};

/* Returns the datasheet that --panel names. */
const struct datasheet *datasheet_find_or_die(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(datasheets); i++)
		if (!strcasecmp(name, datasheets[i].name))
			return &datasheets[i];
	die_usage("the panel must be hy-1602f, bc-1602b or 162k, not \"%s\"", name);
}

/* Returns VDD less V0 for a good contrast at a temperature. NULL stands for a typical module. */
double datasheet_volts(const struct datasheet *datasheet, double celsius)
{
	const struct datasheet *sheet = datasheet ?: &datasheets[0];
	double volts_per_degree;

	if (celsius < ROOM_C)
		volts_per_degree = (sheet->cold_volts - sheet->room_volts) / (COLDEST_C - ROOM_C);
	else
		volts_per_degree = (sheet->hot_volts - sheet->room_volts) / (HOTTEST_C - ROOM_C);
	return sheet->room_volts + volts_per_degree * (celsius - ROOM_C);
}

/* Prints the warnings about wiring a bare module's pins. NULL stands for an unknown module. */
void datasheet_print_warnings(const struct datasheet *datasheet)
{
	if (!datasheet)
		puts("- Some modules swap pins 1 and 2. Check the board's own marking first.");
	else if (datasheet->supply_swapped)
		puts("- Pins 1 and 2 are the other way round from nearly every module, and the\n"
		     "  datasheet contradicts itself. Check the board's own marking first.");
	if (!datasheet || datasheet->needs_buffer)
		puts("- A Pi's 3.3 V is below the ST7066U's input threshold at 5 V. It often\n"
		     "  works; a 74HCT buffer makes it certain.");
	puts("- A 5 V module drives 5 V when it is read, and a Pi's pins do not survive that.");
	puts("- No backlight may hang on a GPIO pin: it needs a transistor and a resistor.");
	if (datasheet)
		printf("- The backlight %s.\n", datasheet->backlight);
}
