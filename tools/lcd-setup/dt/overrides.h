/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_DT_OVERRIDES_H
#define AUXLCD_LCD_SETUP_DT_OVERRIDES_H

#include "tree.h"

enum parameter_result { PARAMETER_UNKNOWN, PARAMETER_BAD_VALUE, PARAMETER_SET };

const char *status_from_value(const char *value);
bool status_is_okay(const char *status);
enum parameter_result tree_set_parameter(struct node *tree, const char *name, const char *value);

#endif
