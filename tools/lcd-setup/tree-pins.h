/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_TREE_PINS_H
#define AUXLCD_TOOLS_TREE_PINS_H

#include "tree.h"

/* The label of the header's GPIO chip, in the tree of every model. */
#define HEADER_LABEL	"gpio"

unsigned long gpio_named(const char *name);
unsigned long tree_pins(struct node *tree, const struct node *ignored);

#endif
