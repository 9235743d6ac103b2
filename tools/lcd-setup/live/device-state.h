/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_LIVE_DEVICE_STATE_H
#define AUXLCD_LCD_SETUP_LIVE_DEVICE_STATE_H

#include "../../common/system/running.h"

const char *device_file_fault(const char *root, const char *name);
const char *device_bus_fault(const struct running_display *running);
char *describe_unasked_chip(const struct running_display *running);
char *describe_dark_light(const char *root, const char *name);
char *describe_private_screen(const char *root, const char *name);
void print_expected_screen(const struct running_display *running);

#endif
