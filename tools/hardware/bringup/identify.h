/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_BRINGUP_IDENTIFY_H
#define AUXLCD_HARDWARE_BRINGUP_IDENTIFY_H

#include "../../common/base/dialog.h"
#include "../drive/direct.h"

void identify_or_die(struct target *target, struct dialog *dialog, struct direct *direct);

#endif
