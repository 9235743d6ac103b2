/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_BRINGUP_GPIO_FAULTS_H
#define AUXLCD_HARDWARE_BRINGUP_GPIO_FAULTS_H

#include "../drive/pins.h"

unsigned int diagnose_or_die(struct pins *pins, const struct display_config *display);

#endif
