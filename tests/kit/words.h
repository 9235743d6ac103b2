/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TESTS_WORDS_H
#define AUXLCD_TESTS_WORDS_H

#include "../../tools/lcd-setup/dt/tree.h"

const char *set_word_or_die(struct node *tree, struct node *fallback, const char *word);

#endif
