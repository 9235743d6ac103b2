/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_UNICODE_H
#define AUXLCD_TEXT_UNICODE_H

#include <linux/types.h>

bool lcd_takes_cell(u32 ch);
u32 lcd_look_alike(u32 ch);

#endif
