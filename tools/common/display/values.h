/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_VALUES_H
#define AUXLCD_COMMON_DISPLAY_VALUES_H

#include "parameters.h"

/* I2C keeps the addresses outside these for itself. */
#define FIRST_I2C_ADDRESS	0x08
#define LAST_I2C_ADDRESS	0x77

bool is_module_address(long address);
bool value_parse(const struct parameter *parameter, const char *text, int *number);
bool value_is_valid(const struct parameter *parameter, const char *text);
const char *values_described(const struct parameter *parameter);

#endif
