/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_WIRING_H
#define AUXLCD_COMMON_DISPLAY_WIRING_H

#include "display.h"

const char *signal_name(enum signal signal);
const char *signal_module_pin(enum signal signal);
const char *wiring_describe(const struct display_config *display, enum signal signal);
void wiring_print_list(const struct display_config *display);
void wiring_print_table(const struct display_config *display, bool supply_swapped);

#endif
