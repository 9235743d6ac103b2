/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_KEYS_SHARING_H
#define AUXLCD_COMMON_KEYS_SHARING_H

#include "keyboard.h"

int sharing_open(void);
void sharing_join(int watcher, const struct keyboard *keyboard);
void sharing_review(int watcher, const struct keyboard *keyboards, unsigned int count);

#endif
