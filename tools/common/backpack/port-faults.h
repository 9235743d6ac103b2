/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BACKPACK_PORT_FAULTS_H
#define AUXLCD_COMMON_BACKPACK_PORT_FAULTS_H

#include "port.h"

const char *backpack_stuck_line(const struct lcd_backpack_wiring *wiring, u8 high, u8 low);
const char *backpack_find_fault_or_die(struct backpack_port *port);

#endif
