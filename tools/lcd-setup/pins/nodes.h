/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_NODES_H
#define AUXLCD_LCD_SETUP_PINS_NODES_H

#include "../dt/tree.h"

/* The label of the header's GPIO chip, in the tree of every model. */
#define HEADER_LABEL	"gpio"

unsigned long tree_pins(struct node *tree, const struct node *ignored);

#endif
