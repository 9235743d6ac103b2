/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PRELOAD_LINK_H
#define AUXLCD_LCD_RUN_PRELOAD_LINK_H

#include "message.h"

bool link_is_up(void);
bool link_tell(enum message_kind kind, int number, const void *bytes, size_t count);
int link_ask(enum message_kind kind, int number, int detail);

#endif
