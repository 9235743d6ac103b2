/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_COMMANDS_PRINT_H
#define AUXLCD_LCDCTL_COMMANDS_PRINT_H

#include "../input/options.h"

void run_print_or_die(const struct options *options, char **args);
void run_row_or_die(const struct options *options, char **args);
void run_big_or_die(const struct options *options, char **args);
void run_clear_or_die(const struct options *options, char **args);

#endif
