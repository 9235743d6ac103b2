/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_KEYS_TURNS_H
#define AUXLCD_COMMON_KEYS_TURNS_H

#include "keyboard.h"

/* Why a program reads keys, which decides the presses that it gets. */
enum key_reader {
	READS_FOR_OWN_SCREEN,		/* those while its private screen is on top, and it alone */
	READS_FOR_SHARED_SCREEN,	/* those while there is no private screen */
	READS_THE_REST,			/* all that no private screen claims */
};

void keys_claim(int display_fd);
bool key_is_for(enum key_reader reader, const struct key *key, int display_fd);

#endif
