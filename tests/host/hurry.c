// SPDX-License-Identifier: GPL-2.0
/* Preloaded, this makes a program's waits of up to a second pass at once. */

#include <poll.h>
#include <signal.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static time_t skipped_s;

int clock_gettime(clockid_t clock, struct timespec *time)
{
	int ret = (int)syscall(SYS_clock_gettime, clock, time);

	time->tv_sec += skipped_s;
	return ret;
}

int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *timeout, const sigset_t *mask)
{
	if (!timeout || timeout->tv_sec > 1)
		return poll(fds, count, 1000);

	skipped_s++;
	return poll(fds, count, 0);
}
