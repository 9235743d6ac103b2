/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_GUESS_H
#define AUXLCD_COMMON_BASE_GUESS_H

#include <stddef.h>

/**
 * struct guess - what was probably meant by a word that is not known
 * @typed: that word; set by the owner. Anything from an = on is left out.
 * @word: the nearest that was offered, or NULL while none is near
 * @distance: how many letters of the two differ
 */
struct guess {
	const char *typed;
	const char *word;
	size_t distance;
};

void guess_offer(struct guess *guess, const char *word);

#endif
