/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_BUS_MCP230XX_H
#define AUXLCD_BUS_MCP230XX_H

#include "backpack.h"

/* Adafruit's I2C/SPI backpack, with an MCP23008, and its Pi Plate, with an MCP23017. */
extern const struct lcd_backpack_wiring lcd_adafruit_backpack;
extern const struct lcd_backpack_wiring lcd_adafruit_plate;

#endif
