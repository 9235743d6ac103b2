// SPDX-License-Identifier: GPL-2.0
/*
 * Grabbing an input device keeps its keys from typing into the console, but also from every other
 * program. So a device that the user has named is grabbed only while no other of our tools has it
 * open. Each says so by a shared lock, and looks again whenever the device's file is closed.
 */

#include <fcntl.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "sharing.h"

/* Returns a descriptor that is readable when sharing_review() is due, or -1. */
int sharing_open(void)
{
	return inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
}

/* Tells the other readers of @keyboard about this one. sharing_review() must follow. */
void sharing_join(int watcher, const struct keyboard *keyboard)
{
	inotify_add_watch(watcher, keyboard->path, IN_CLOSE);
	fcntl(keyboard->fd, F_OFD_SETLK, &(struct flock){ .l_type = F_RDLCK });
	close(open(keyboard->path, O_RDONLY | O_CLOEXEC));
}

static bool has_other_readers(const struct keyboard *keyboard)
{
	struct flock lock = { .l_type = F_WRLCK };

	return !fcntl(keyboard->fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

/* Grabs each keyboard, or lets it go. A power key stays grabbed, or it would switch the Pi off. */
void sharing_review(int watcher, const struct keyboard *keyboards, unsigned int count)
{
	char events[4096];

	while (read(watcher, events, sizeof(events)) > 0)
		continue;
	for (unsigned int i = 0; i < count; i++) {
		const struct keyboard *keyboard = &keyboards[i];
		bool grabs = keyboard_has_power_key(keyboard) || !has_other_readers(keyboard);

		ioctl(keyboard->fd, EVIOCGRAB, grabs ? 1UL : 0UL);
	}
}
