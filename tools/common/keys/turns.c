// SPDX-License-Identifier: GPL-2.0
/* Every program reads every press, and asks the driver whether it was meant. */

#include <sys/ioctl.h>

#include "../../../driver/text/ioctls.h"
#include "turns.h"

/* Has the private screen that is yet to be made on @display_fd claim the keys. */
void keys_claim(int display_fd)
{
	ioctl(display_fd, LCD_IOCTL_CLAIM_KEYS);
}

/*
 * Returns whether @key is for that @reader, who has the display open as @display_fd. With no
 * display, or with one that cannot tell, every key is.
 */
bool key_is_for(enum key_reader reader, const struct key *key, int display_fd)
{
	int shown = ioctl(display_fd, LCD_IOCTL_SHOWN_AT, &key->time_ns);

	if (shown < 0)
		return true;
	if (reader == READS_THE_REST)
		return shown != LCD_SHOWN_CLAIMING;
	return shown == (reader == READS_FOR_OWN_SCREEN ? LCD_SHOWN_OWN : LCD_SHOWN_SHARED);
}
