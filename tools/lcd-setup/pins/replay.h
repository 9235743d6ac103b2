/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_REPLAY_H
#define AUXLCD_LCD_SETUP_PINS_REPLAY_H

#include "../config/overlay-folders.h"
#include "board-trees.h"
#include "users.h"

void board_pins_add(struct pin_users *users, const struct boot_files *boot,
		    const struct overlay_folders *folders, const struct board_trees *trees,
		    bool *unread);

#endif
