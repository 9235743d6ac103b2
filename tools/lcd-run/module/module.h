/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_MODULE_MODULE_H
#define AUXLCD_LCD_RUN_MODULE_MODULE_H

#include "../../../driver/hd44780/controller.h"
#include "../../common/display/display.h"
#include "picture.h"

enum light { LIGHT_UNTOUCHED, LIGHT_OFF, LIGHT_ON };

/**
 * struct module - the character module that a program believes it has
 * @geometry: its glass
 * @controllers: the second is that of a 40x4's lower half
 * @lines: the mask of the signals that the program has set high
 * @light: what it has made of the backlight
 * @has_four_lines: DB0 to DB3 are not wired, so nothing makes sense until it is in 4-bit mode
 * @is_started: it has switched the display on at some time, so there is a picture
 * @changes: counts what may have changed the picture or the light
 * @was_cleared: a clear has wiped @last_picture since this was last reset
 * @last_picture: the last one with any text that a clear has wiped
 */
struct module {
	struct hd44780_geometry geometry;
	struct controller controllers[HD44780_CHIPS];
	unsigned int lines;
	enum light light;
	bool has_four_lines;
	bool is_started;
	unsigned long changes;
	bool was_cleared;
	struct picture last_picture;
};

void module_power_on(struct module *module, unsigned int columns, unsigned int rows, bool split);
void module_set_lines(struct module *module, unsigned int lines);
void module_set_light(struct module *module, bool on);
unsigned int module_read_lines(const struct module *module);

#endif
