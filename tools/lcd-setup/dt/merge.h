/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_DT_MERGE_H
#define AUXLCD_LCD_SETUP_DT_MERGE_H

#include "tree.h"

const char *overlay_link(struct node *overlay, struct node *tree);
struct node *fragment_inner_target(struct node *fragment);
void fragment_merge_inwards(struct node *fragment);
bool overlay_merge(struct node *overlay, struct node *tree);

#endif
