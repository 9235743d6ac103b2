// SPDX-License-Identifier: GPL-2.0
/* The Pi's 40-pin header. */

#include "pinout.h"

static const u8 pins[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* Returns the number of the header's pin that carries @gpio. */
unsigned int header_pin(int gpio)
{
	return pins[gpio];
}

/* Returns the GPIO on a pin of the header, or NO_GPIO for ground, a supply or no pin at all. */
int header_gpio(long pin)
{
	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (pins[gpio] == pin)
			return gpio;
	return NO_GPIO;
}
