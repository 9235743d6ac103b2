/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_CONFIG_OVERLAY_LINES_H
#define AUXLCD_COMMON_CONFIG_OVERLAY_LINES_H

#include "config-text.h"

char *overlay_name_in(const char *words);
const char *overlay_parameters_in(const char *words);
char *overlay_parameters_at(const struct config *config, size_t index);

#endif
