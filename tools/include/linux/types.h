/* SPDX-License-Identifier: GPL-2.0 */
/* The headers here let the driver's portable files compile outside the kernel. */
#ifndef AUXLCD_LINUX_TYPES_H
#define AUXLCD_LINUX_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

typedef __u8 u8;
typedef __s16 s16;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#endif
