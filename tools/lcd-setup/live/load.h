/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_LIVE_LOAD_H
#define AUXLCD_LCD_SETUP_LIVE_LOAD_H

#include "../config/request.h"
#include "start.h"

struct outcome load_display_or_die(const struct boot_files *boot, const struct request *request);
void print_outcome_or_die(const struct request *request, const struct outcome *outcome);
void unload_display(const struct display_config *display, bool is_changed);

#endif
