/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_TERMINAL_H
#define AUXLCD_COMMON_BASE_TERMINAL_H

void terminal_make_raw(void);
void terminal_disable_suspend(void);

#endif
