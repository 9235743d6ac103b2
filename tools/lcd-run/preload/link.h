/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PRELOAD_LINK_H
#define AUXLCD_LCD_RUN_PRELOAD_LINK_H

#include "message.h"

/* An lcd-run that is started under a preview has its own doors, and draws on that preview. */
enum link { LINK_DOORS, LINK_PREVIEW, LINKS };

bool link_is_up(enum link link);
bool link_tell(enum message_kind kind, int number, const void *bytes, size_t count);
void link_call(struct message *message, size_t count, struct answer *answer);
int link_ask(enum message_kind kind, int number, int detail);

#endif
