/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_STUB_BOARD_H
#define AUXLCD_LCD_SETUP_PINS_STUB_BOARD_H

#include "../dt/tree.h"

/* The names of the board's parameter that switches on the I2C bus of header pins 3 and 5. */
#define I2C_PARAMETERS	"i2c_arm|i2c|i2c1"

struct node *stub_board_new(const char *platform);
void stub_board_add_labels(struct node *tree, const struct node *overlay);

#endif
