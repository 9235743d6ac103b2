/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TESTS_FOR_KERNEL_H
#define AUXLCD_TESTS_FOR_KERNEL_H

#include "../../tools/lcd-setup/dt/tree.h"

struct node *overlay_for_kernel_or_die(const char *path, char *const *words, char **said);
struct node *board_parameters_for_kernel_or_die(char *const *words, char **said);

#endif
