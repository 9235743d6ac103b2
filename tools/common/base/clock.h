/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_CLOCK_H
#define AUXLCD_COMMON_BASE_CLOCK_H

#include <linux/types.h>
#include <poll.h>
#include <time.h>

#define NS_PER_MS	1000000ULL
#define NS_PER_S	1000000000ULL

/* A deadline that does not come. */
#define NEVER		(~0ULL)

u64 now_ns(void);
u64 time_of_day_ns(void);
struct tm local_time(void);
void sleep_until(u64 deadline_ns);
int poll_until(struct pollfd *fds, size_t count, u64 deadline_ns);
void pause_or_die(double seconds);

#endif
