/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_DRIVE_CONFIGURED_H
#define AUXLCD_HARDWARE_DRIVE_CONFIGURED_H

#include "../../common/system/device.h"
#include "target.h"

void target_take_configured(struct target *target);
void target_take_configured_unless_device(struct target *target, const struct device *device);

#endif
