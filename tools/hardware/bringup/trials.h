/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_BRINGUP_TRIALS_H
#define AUXLCD_HARDWARE_BRINGUP_TRIALS_H

#include "../../common/display/display.h"

const struct hd44780_module *module_to_try(const struct display_config *given, unsigned int index);

#endif
