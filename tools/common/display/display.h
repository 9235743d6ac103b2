/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_DISPLAY_H
#define AUXLCD_COMMON_DISPLAY_DISPLAY_H

#include "../../../driver/bus/light-chips.h"
#include "../../../driver/hd44780/geometry.h"
#include "../../../driver/hd44780/modules.h"
#include "overlays.h"
#include "pinout.h"

#define PARAMETERS_MAX	64

#define NO_ADDRESS	(-1)
#define USUAL_I2C_BUS	1
#define LAST_I2C_BUS	255
#define UNKNOWN_I2C_BUS	(-1)
#define GPIO_I2C_BUS	(-2)	/* that of Raspberry Pi's overlay i2c-gpio, whatever its number */
#define GPIO_I2C_PATH	"/i2c@0"

/* A module's lines. E comes first, because nothing else may move while it is high. */
enum signal {
	SIGNAL_E, SIGNAL_E2, SIGNAL_RW, SIGNAL_RS, SIGNAL_LIGHT, SIGNAL_DB0,
	SIGNAL_DB4 = SIGNAL_DB0 + 4,
	SIGNALS = SIGNAL_DB0 + 8
};

/* The contacts beside a display: its buttons, and the two of its knob. */
enum button {
	BUTTON_ENTER, BUTTON_DOWN, BUTTON_UP, BUTTON_BACK, BUTTON_KNOB_A, BUTTON_KNOB_B, BUTTONS
};

/* In the order of the choices of the TFT's parameters. */
enum tft_touch { TOUCH_TSC2007, TOUCH_ADS7846, TOUCH_NONE };
enum tft_depth { DEPTH_18_BITS, DEPTH_24_BITS };

/* A parameter that someone has stated, as opposed to one that has its default. */
struct given_parameter {
	size_t member;		/* the offset of its value in struct display_config */
	const char *word;	/* NAME=VALUE or a bare name, as it was written */
};

/**
 * struct display_config - a display, whether described in words, in config.txt or by the kernel
 * @overlay: the one that sets it up
 * @module: its kind, or NULL for a graphic panel
 * @columns: its width in characters
 * @rows: and its height
 * @split: it is a 16x1 that is wired as 8x2
 * @pins: the GPIO of each signal, or NO_GPIO. An ST7528's A0 is its SIGNAL_RS.
 * @reads_busy_flag: the driver may raise R/W
 * @bus: the number of its I2C bus, GPIO_I2C_BUS or UNKNOWN_I2C_BUS
 * @bus_path: that of the bus's node, if its number does not name it to the overlay; or NULL. With
 *	one, only a running display has a number in @bus.
 * @address: on that bus
 * @backpack: the wiring of a PCF8574
 * @light_chip: the chip behind its backlight, or NULL
 * @light_address: that chip's, or NO_ADDRESS
 * @light_active_low: a low level lights the backlight
 * @light_starts_on: the backlight is lit when the display starts
 * @light_pwm: the GPIO that dims the backlight, or NO_GPIO
 * @contrast_pwm: the GPIO that sets the contrast, or NO_GPIO
 * @buttons: the GPIO of each, or NO_GPIO
 * @label: its name among several displays, or NULL
 * @boot_message: NULL for the driver's own
 * @shutdown_message: likewise
 * @settings: the values with which its attributes start
 * @st7528: what only that panel has
 * @tft: likewise
 * @given: the parameters that were stated, in their order. The others have their defaults.
 * @given_count: how many
 *
 * words.h makes and changes one. Members that its overlay lacks are zero or unwired.
 */
struct display_config {
	enum overlay overlay;
	const struct hd44780_module *module;
	int columns;
	int rows;
	bool split;

	int pins[SIGNALS];
	bool reads_busy_flag;

	int bus;
	const char *bus_path;
	int address;
	const struct lcd_backpack_wiring *backpack;

	const struct lcd_light_chip *light_chip;
	int light_address;
	bool light_active_low;
	bool light_starts_on;
	int light_pwm;
	int contrast_pwm;

	int buttons[BUTTONS];

	const char *label;
	const char *boot_message;
	const char *shutdown_message;
	int settings[SETTINGS];

	struct {
		int pin_select;
		int pin_reset;
		int first_com;
		int volume;
		int resistor_ratio;
		bool mirror_x;
		bool mirror_y;
		bool booster;
		bool console;
	} st7528;

	struct {
		int touch;	/* an enum tft_touch */
		int depth;	/* an enum tft_depth */
		int clock_edge;
		int rotation;
		bool swap_xy;
		bool invert_x;
		bool invert_y;
		bool backlight;
	} tft;

	struct given_parameter given[PARAMETERS_MAX];
	unsigned int given_count;
};

enum overlay module_overlay(const struct hd44780_module *module);
const char *display_given_word(const struct display_config *display, const void *member);
bool display_is_given(const struct display_config *display, const void *member);
bool display_has_only_label(const struct display_config *display);
bool display_has_pwm(const struct display_config *display);
bool display_has_light_gpio(const struct display_config *display);
const char *display_bus_path(const struct display_config *display);
bool display_is_on_usual_bus(const struct display_config *display);
bool display_is_named(const struct display_config *display, enum overlay overlay,
		      const char *label);
char *display_name(const struct display_config *display);
struct hd44780_geometry display_geometry(const struct display_config *display);

#endif
