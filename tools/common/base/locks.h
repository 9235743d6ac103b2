/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_LOCKS_H
#define AUXLCD_COMMON_BASE_LOCKS_H

#include <linux/types.h>

/* What the tools keep until the next boot. */
#define RUN_FOLDER	"/run/auxlcd"

int lock_open(const char *name);
bool lock_take(int fd, bool waits);
char *lock_holder(int fd);

#endif
