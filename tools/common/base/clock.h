/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_CLOCK_H
#define AUXLCD_COMMON_BASE_CLOCK_H

#include <linux/types.h>

#define NS_PER_S	1000000000ULL

u64 now_ns(void);
u64 time_of_day_ns(void);
void sleep_until(u64 deadline_ns);
void pause_or_die(double seconds);

#endif
