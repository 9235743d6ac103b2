/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_MODULE_CONTROLLER_H
#define AUXLCD_LCD_RUN_MODULE_CONTROLLER_H

#include <linux/types.h>

#define TEXT_ADDRESSES	128
#define DOT_ADDRESSES	64

/**
 * struct controller - an HD44780 that is never busy
 * @text: its display memory, by address
 * @dots: its glyph memory
 * @address: the address counter
 * @in_dots: that points into @dots
 * @shift: cells by which the display has moved left
 * @entry_mode: the last instruction of that kind, whose bits say what is in force
 * @control: likewise
 * @function: likewise
 * @has_half: in 4-bit mode, the first half of a byte has passed
 * @half: its bits, if it was written
 */
struct controller {
	u8 text[TEXT_ADDRESSES];
	u8 dots[DOT_ADDRESSES];
	u8 address;
	bool in_dots;
	unsigned int shift;
	u8 entry_mode;
	u8 control;
	u8 function;
	bool has_half;
	u8 half;
};

void controller_power_on(struct controller *controller);
bool controller_gather(struct controller *controller, u8 lines, u8 *byte);
void controller_write(struct controller *controller, bool rs, u8 byte);
u8 controller_output(const struct controller *controller, bool rs);
void controller_end_read(struct controller *controller, bool rs);
int controller_shown_address(const struct controller *controller, unsigned int line,
			     unsigned int offset);
const u8 *controller_glyph(const struct controller *controller, u8 code);

#endif
