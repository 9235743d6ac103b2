/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_ERRORS_H
#define AUXLCD_COMMON_BASE_ERRORS_H

#include <linux/kernel.h>

/* What die_usage() adds to its message. A tool may change it. */
extern const char *usage_advice;

/* How die() and die_usage() end. It is exit(), until that runs and must not be called again. */
extern __noreturn void (*end_program)(int status);

__printf(1, 2) void hint(const char *format, ...);
__noreturn __printf(1, 2) void die(const char *format, ...);
__noreturn __printf(1, 2) void die_usage(const char *format, ...);
__printf(1, 2) const char *complaint(const char *format, ...);

#endif
