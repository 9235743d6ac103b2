/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_COMMANDS_BACKLIGHT_H
#define AUXLCD_LCDCTL_COMMANDS_BACKLIGHT_H

#include "../input/options.h"

void run_backlight_or_die(const struct options *options, char **args);

#endif
