// SPDX-License-Identifier: GPL-2.0
/*
 * Tells the files that lead to lcd-run from a program's others. The mark is kept in the kernel, as
 * the signal that the file would send if O_ASYNC were set. So it follows the file through dup(),
 * fork() and exec(), and ends with it.
 */

#include <errno.h>
#include <fcntl.h>

#include "link.h"
#include "marks.h"

/* Returns the mark on the file @fd, and leaves errno alone. */
enum mark mark_of(int fd)
{
	int error = errno;
	bool is_served = link_is_up(LINK_DOORS) || link_is_up(LINK_PREVIEW);
	int mark = is_served ? fcntl(fd, F_GETSIG) : MARK_NONE;

	errno = error;
	return mark >= MARK_PREVIEWED && mark < MARK_END ? mark : MARK_NONE;
}

/* Replaces the mark on the file @fd. */
void mark_set(int fd, enum mark mark)
{
	fcntl(fd, F_SETSIG, mark);
}
