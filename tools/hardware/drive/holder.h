/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_DRIVE_HOLDER_H
#define AUXLCD_HARDWARE_DRIVE_HOLDER_H

#include "../../common/system/device.h"
#include "../../common/system/running.h"
#include "target.h"

const struct running_display *target_holder(const struct target *target);
bool target_look_for_device(const struct target *target, struct device *device);
bool target_has_holder_at(const struct target *target, int address);
void target_find_address_or_die(struct target *target);
void target_borrow_or_die(const struct target *target);

#endif
