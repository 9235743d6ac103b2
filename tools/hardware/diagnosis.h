/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_DIAGNOSIS_H
#define AUXLCD_TOOLS_DIAGNOSIS_H

#include "pins.h"

unsigned int diagnose_or_die(struct pins *pins, const struct display_config *display);

#endif
