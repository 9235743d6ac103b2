/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_TREE_MERGE_H
#define AUXLCD_TOOLS_TREE_MERGE_H

#include "tree.h"

void overlay_link(struct node *overlay, struct node *tree);
void overlay_merge(struct node *overlay, struct node *tree);

#endif
