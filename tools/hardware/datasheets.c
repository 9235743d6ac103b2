// SPDX-License-Identifier: GPL-2.0
/* What the datasheets of the three character modules say. */

#include <string.h>

#include "../common/cli.h"
#include "datasheets.h"

#define ROOM_C	25

static const struct module modules[] = {
	{
		.name = "hy-1602f",
		.backlight = "is on pins 15 and 16, and takes 30 mA at 4.0 V",
		.volts = { 4.7, 4.2, 3.8 },
	}, {
		.name = "bc-1602b",
		.needs_buffer = true,
		.backlight = "is on pins 15 and 16, and with it the module draws up to 125 mA",
		.volts = { 4.5, 4.5, 4.5 },
		.volts_note = "The datasheet gives only 25 C, with a spread of 4.3 to 4.8 V.",
	}, {
		.name = "162k",
		.supply_swapped = true,
		.needs_buffer = true,
		.backlight = "has its own A and K pads, and takes 32 mA at 3.5 V",
		.volts = { 4.7, 4.2, 3.7 },
		.volts_note = "The module is rated for 0 to 50 C.",
	},
};

const struct module *module_or_die(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		if (!strcasecmp(name, modules[i].name))
			return &modules[i];
	die_usage("the panel must be hy-1602f, bc-1602b or 162k, not \"%s\"", name);
}

double module_volts(const struct module *module, double celsius)
{
	const double *volts = (module ?: &modules[0])->volts;

	if (celsius < ROOM_C)
		return volts[1] + (volts[0] - volts[1]) * (ROOM_C - celsius) / (ROOM_C - COLDEST_C);
	return volts[1] + (volts[2] - volts[1]) * (celsius - ROOM_C) / (HOTTEST_C - ROOM_C);
}

void module_print_warnings(const struct module *module)
{
	if (!module)
		puts("- Some modules swap pins 1 and 2. Check the board's own marking first.");
	else if (module->supply_swapped)
		puts("- Pins 1 and 2 are the other way round from nearly every module, and the\n"
		     "  datasheet contradicts itself. Check the board's own marking first.");
	if (!module || module->needs_buffer)
		puts("- A Pi's 3.3 V is below the ST7066U's input threshold at 5 V. It often\n"
		     "  works; a 74HCT buffer makes it certain.");
	puts("- A 5 V module drives 5 V when it is read, and a Pi's pins do not survive that.");
	puts("- No backlight may hang on a GPIO pin: it needs a transistor and a resistor.");
	if (module)
		printf("- The backlight %s.\n", module->backlight);
}
