/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_PRINT_KEY_H
#define AUXLCD_LCDCTL_PRINT_KEY_H

#include "options.h"

void run_key_or_die(const struct options *options, char **args);

#endif
