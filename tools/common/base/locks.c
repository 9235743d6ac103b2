// SPDX-License-Identifier: GPL-2.0
/* Locks that keep the tools out of each other's way. Each lasts until its program ends. */

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "locks.h"
#include "programs.h"
#include "strutils.h"

/*
 * Returns the descriptor of the lock of that name, or -1 if the user is not root. Whoever can read
 * a file can also lock it, and so could hold root's tools up for ever.
 */
int lock_open(const char *name)
{
	mkdir(RUN_FOLDER, 0755);
	return open(format(RUN_FOLDER "/%s.lock", name), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
}

/* Returns false if another program has the lock. Where there can be no lock, nobody has it. */
bool lock_take(int fd, bool waits)
{
	pid_t pid = getpid();

	if (flock(fd, waits ? LOCK_EX : LOCK_EX | LOCK_NB))
		return errno != EWOULDBLOCK;
	(void)!pwrite(fd, &pid, sizeof(pid), 0);
	return true;
}

/* Returns who has the lock, as in "process 321 (lcd-bringup)". */
char *lock_holder(int fd)
{
	pid_t pid;

	if (pread(fd, &pid, sizeof(pid), 0) != sizeof(pid))
		return format("another program");
	return format("process %s", describe_process("", pid));
}
