/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_BACKPACK_FAULTS_H
#define AUXLCD_TOOLS_BACKPACK_FAULTS_H

#include "backpack-port.h"

const char *backpack_stuck_line(const struct lcd_backpack_wiring *wiring, u8 high, u8 low);
const char *backpack_find_fault_or_die(struct backpack_port *port);

#endif
