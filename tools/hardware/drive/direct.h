/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_DRIVE_DIRECT_H
#define AUXLCD_HARDWARE_DRIVE_DIRECT_H

#include "../../../driver/hd44780/paint.h"
#include "i2c.h"
#include "pins.h"

/* The driver's own screen and painter, on one of the two buses. It starts zeroed. */
struct direct {
	struct pins pins;
	struct i2c i2c;
	struct hd44780_painter painter;
	struct lcd_screen *screen;
	struct lcd_frame *frame;
};

void direct_open_or_die(struct direct *direct, const struct target *target);
void direct_set(struct direct *direct, enum lcd_setting setting, unsigned int value);
int direct_paint(struct direct *direct);
bool direct_try_write_or_die(struct direct *direct, const char *text);
void direct_write_or_die(struct direct *direct, const char *text);

#endif
