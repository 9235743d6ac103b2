/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_PINOUT_H
#define AUXLCD_COMMON_DISPLAY_PINOUT_H

#include <linux/kernel.h>

#define HEADER_PINS	40
#define HEADER_GPIOS	28
#define NO_GPIO		(-1)

/* The labels of the header's GPIO chip, from the oldest model on. */
#define HEADER_CHIPS	"pinctrl-bcm2835|pinctrl-bcm2711|pinctrl-rp1"

/* Masks of GPIOs: any run of them, and those of the buses that are the same on every model. */
#define GPIOS(first, last)	(BIT((last) + 1) - BIT(first))
#define ALL_GPIOS		GPIOS(0, HEADER_GPIOS - 1)
#define I2C_GPIOS		GPIOS(2, 3)
#define PWM_GPIOS		GPIOS(12, 13)
#define UART_GPIOS		GPIOS(14, 15)
#define I2S_GPIOS		GPIOS(18, 21)

unsigned int header_pin(int gpio);
int header_gpio(long pin);

#endif
