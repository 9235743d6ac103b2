/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_OUTPUT_PRIVATE_SCREEN_H
#define AUXLCD_LCDCTL_OUTPUT_PRIVATE_SCREEN_H

#include "../input/options.h"
#include "../../common/text/text.h"

int private_screen_open_or_die(const struct options *options);
void private_screen_show_or_die(const struct options *options, int fd, const struct text *text);
void private_screen_watch_or_die(const struct options *options, int fd, int timeout_ms);

#endif
