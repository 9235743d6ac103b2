/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LINUX_KERNEL_H
#define AUXLCD_LINUX_KERNEL_H

#include_next <linux/kernel.h>
#include <linux/types.h>
#include <stdio.h>

#define __noreturn		__attribute__((__noreturn__))
#define __packed		__attribute__((__packed__))
#if __has_attribute(__nonstring__)
#define __nonstring		__attribute__((__nonstring__))
#else
#define __nonstring
#endif
#define __printf(text, args)	__attribute__((__format__(printf, text, args)))

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define DIV_ROUND_UP(n, d)	__KERNEL_DIV_ROUND_UP(n, d)

#define container_of(ptr, type, member) ((type *)((char *)(ptr) - offsetof(type, member)))

#define min(a, b) ({ __auto_type min_a = (a); __auto_type min_b = (b); \
		     min_a < min_b ? min_a : min_b; })
#define max(a, b) ({ __auto_type max_a = (a); __auto_type max_b = (b); \
		     max_a > max_b ? max_a : max_b; })
#define max_t(type, a, b)	max((type)(a), (type)(b))

#endif
