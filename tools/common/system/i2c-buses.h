/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_I2C_BUSES_H
#define AUXLCD_COMMON_SYSTEM_I2C_BUSES_H

#include "../display/display.h"

char *i2c_bus_folder(const char *root, const char *path);
int i2c_bus_number(const char *root, const struct display_config *display);
bool i2c_bus_runs(const char *root, int number);
const char *i2c_bus_needed_path(const char *root, int number);

#endif
