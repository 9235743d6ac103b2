// SPDX-License-Identifier: GPL-2.0
/* Finds the word that a slip of the fingers was meant to be. */

#include <ctype.h>
#include <linux/kernel.h>
#include <string.h>

#include "guess.h"

/* A word shorter than this may differ in one letter, and a longer one in two. */
#define SHORT_WORD	5

static bool are_alike(char a, char b)
{
	return tolower((unsigned char)a) == tolower((unsigned char)b) ||
	       (strchr("-_", a) && strchr("-_", b));
}

/* Makes @word the guess, if it is near to what was typed, and nearer than the last. */
void guess_offer(struct guess *guess, const char *word)
{
	const char *typed = guess->typed, *meant = word;
	size_t typed_length = strcspn(typed, "=");
	size_t meant_length = strlen(meant);
	size_t allowed = typed_length < SHORT_WORD ? 1 : 2;

	/* What is left of the two without their common start and end is what differs. */
	while (typed_length && meant_length && are_alike(*typed, *meant)) {
		typed++;
		meant++;
		typed_length--;
		meant_length--;
	}
	while (typed_length && meant_length &&
	       are_alike(typed[typed_length - 1], meant[meant_length - 1])) {
		typed_length--;
		meant_length--;
	}

	if (max(typed_length, meant_length) > allowed)
		return;
	if (!guess->word || typed_length + meant_length < guess->distance) {
		guess->word = word;
		guess->distance = typed_length + meant_length;
	}
}
