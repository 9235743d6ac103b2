/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_COMMANDS_GRAPHS_H
#define AUXLCD_LCDCTL_COMMANDS_GRAPHS_H

#include "../input/options.h"

void run_bar_or_die(const struct options *options, char **args);
void run_spark_or_die(const struct options *options, char **args);

#endif
