/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one table of the kinds of character module, for the driver and the tools. Each row has the
 * module's compatible string after "auxlcd,", and then members of struct hd44780_module.
 *
 * The kernel wants its match tables as arrays of their own, so this file has no include guard: it
 * is included once for each array, with GPIO_MODULE() and I2C_MODULE() defined to suit.
 * The first row of each bus is that bus's default.
 */

GPIO_MODULE("hd44780",
	    .name = "hd44780",
	    .marking = "a 1602A, 2004A or the like with sixteen pins",
	    .clone = &hd44780_original,
	    .supply_mv = 5000,
	    .contrast = CONTRAST_BY_VOLTAGE)

GPIO_MODULE("ws0010",
	    .name = "ws0010",
	    .marking = "a Winstar WEH or Raystar REC OLED",
	    .clone = &hd44780_ws0010,
	    .supply_mv = 5000,
	    .lacks_roms = BIT(ROM_A02) | BIT(ROM_ST7032),
	    .contrast = CONTRAST_NONE,
	    .no_refresh = true)

I2C_MODULE("hd44780-pcf8574",
	   .name = "pcf8574",
	   .marking = "a PCF8574 backpack",
	   .clone = &hd44780_original,
	   .bus = BUS_PCF8574,
	   .address = 0x27,
	   .other_address = 0x3f,
	   .addresses = { { 0x20, 0x27 }, { 0x38, 0x3f } },
	   .supply_mv = 5000,
	   .contrast = CONTRAST_BY_VOLTAGE)

I2C_MODULE("adafruit-backpack",
	   .name = "adafruit-backpack",
	   .marking = "Adafruit's I2C/SPI backpack",
	   .clone = &hd44780_original,
	   .bus = BUS_EXPANDER,
	   .wiring = &lcd_adafruit_backpack,
	   .address = 0x20,
	   .addresses = { { 0x20, 0x27 } },
	   .supply_mv = 5000,
	   .contrast = CONTRAST_BY_VOLTAGE)

I2C_MODULE("adafruit-plate",
	   .name = "adafruit-plate",
	   .marking = "Adafruit's Pi Plate",
	   .clone = &hd44780_original,
	   .bus = BUS_EXPANDER,
	   .wiring = &lcd_adafruit_plate,
	   .address = 0x20,
	   .addresses = { { 0x20, 0x20 } },
	   .supply_mv = 5000,
	   .contrast = CONTRAST_BY_VOLTAGE)

I2C_MODULE("aip31068",
	   .name = "aip31068",
	   .marking = "a Grove, Waveshare or DFRobot module",
	   .clone = &hd44780_original,
	   .bus = BUS_NATIVE_I2C,
	   .address = 0x3e,
	   .addresses = { { 0x3e, 0x3e } },
	   .supply_mv = 5000,
	   .contrast = CONTRAST_FIXED)

/* Its booster is rated for 3.5 V. */
I2C_MODULE("st7032",
	   .name = "st7032",
	   .marking = "an AQM or Midas module",
	   .clone = &hd44780_st7032,
	   .bus = BUS_NATIVE_I2C,
	   .address = 0x3e,
	   .addresses = { { 0x3e, 0x3e } },
	   .supply_mv = 3300,
	   .rom = ROM_ST7032,
	   .contrast = CONTRAST_BY_COMMAND)
