/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_PINOUT_H
#define AUXLCD_TOOLS_PINOUT_H

#include "display.h"

#define HEADER_PINS	40
/* The labels of the header's GPIO chip, from the oldest model on. */
#define HEADER_CHIPS	"pinctrl-bcm2835|pinctrl-bcm2711|pinctrl-rp1"

unsigned int header_pin(long gpio);
long header_gpio(long pin);
void header_print_signals(const struct overlay_use *use);
bool board_is(const char *root, const char *chip);

#endif
