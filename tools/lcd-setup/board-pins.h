/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_BOARD_PINS_H
#define AUXLCD_TOOLS_BOARD_PINS_H

#include "board-trees.h"
#include "overlay-folders.h"
#include "pin-users.h"

void board_pins_add(struct pin_users *users, const struct boot_files *boot,
		    const struct overlay_folders *folders, const struct board_trees *trees,
		    bool *unread);

#endif
