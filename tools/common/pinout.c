// SPDX-License-Identifier: GPL-2.0
/* The Pi's 40-pin header, and the board behind it. */

#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "pinout.h"

static const u8 pins[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

unsigned int header_pin(long gpio)
{
	return pins[gpio];
}

/* Returns UNSET for a pin that is ground or a supply. */
long header_gpio(long pin)
{
	for (long gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (pins[gpio] == pin)
			return gpio;
	return UNSET;
}

static void print_signal(const char *name, long gpio)
{
	printf("  %-12s  GPIO %2ld, header pin %2u\n", name, gpio, pins[gpio]);
}

void header_print_signals(const struct overlay_use *use)
{
	if (overlay_is_on_usual_bus(use)) {
		print_signal("SDA", 2);
		print_signal("SCL", 3);
	}
	for (struct parameter parameter = {}; parameter_next(use->overlay, &parameter);)
		if (parameter_is_pin(&parameter) && overlay_number(use, parameter.name) != UNSET)
			print_signal(parameter.name, overlay_number(use, parameter.name));
}

/* Whether the system at @root runs on that chip, such as brcm,bcm2712. */
bool board_is(const char *root, const char *chip)
{
	char *path = format("%s/sys/firmware/devicetree/base/compatible", root);
	FILE *file = fopen(path, "re");
	bool found = false;
	char *name = NULL;
	size_t size = 0;

	free(path);
	if (!file)
		return false;
	while (!found && getdelim(&name, &size, '\0', file) > 0)
		found = !strcmp(name, chip);
	free(name);
	fclose(file);
	return found;
}
