/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LINUX_STRING_H
#define AUXLCD_LINUX_STRING_H

#include <linux/types.h>
#include <string.h>

static inline void memset32(u32 *words, u32 value, size_t count)
{
	for (size_t i = 0; i < count; i++)
		words[i] = value;
}

#endif
