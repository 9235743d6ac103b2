/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_COMMANDS_ATTRIBUTES_H
#define AUXLCD_LCDCTL_COMMANDS_ATTRIBUTES_H

#include "../input/options.h"

void run_get_or_die(const struct options *options, char **args);
void run_set_or_die(const struct options *options, char **args);

#endif
