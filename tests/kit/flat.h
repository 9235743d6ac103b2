/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TESTS_FLAT_H
#define AUXLCD_TESTS_FLAT_H

#include "../../tools/lcd-setup/dt/tree.h"

struct node *tree_read_or_die(const char *path);
void tree_write_or_die(const struct node *tree, const char *path, const char *reserving);

#endif
