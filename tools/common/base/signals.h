/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_SIGNALS_H
#define AUXLCD_COMMON_BASE_SIGNALS_H

void at_end(void (*action)(void *data), void *data);
void run_end_actions(void);
void die_if_interrupted(void);
int signals_open(void);

#endif
