/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_BOARD_H
#define AUXLCD_COMMON_SYSTEM_BOARD_H

#include <linux/types.h>

/* Where a running system shows its device tree, from its root. */
#define RUNNING_TREE	"sys/firmware/devicetree/base"

#define PI_4_CHIP	"brcm,bcm2711"
#define PI_5_CHIP	"brcm,bcm2712"

bool board_is(const char *root, const char *chip);

#endif
