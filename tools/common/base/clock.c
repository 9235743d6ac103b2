// SPDX-License-Identifier: GPL-2.0
/* Tells the time, and waits. */

#include <linux/kernel.h>
#include <time.h>

#include "clock.h"
#include "signals.h"

#define SIGNAL_CHECK_NS	50000000ULL

static u64 read_clock(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

/* Returns the nanoseconds on a clock that is never set, for measuring and for deadlines. */
u64 now_ns(void)
{
	return read_clock(CLOCK_MONOTONIC);
}

/* Returns the nanoseconds since 1970. They jump when the system's clock is set. */
u64 time_of_day_ns(void)
{
	return read_clock(CLOCK_REALTIME);
}

/* Returns the local time. Looking up the time zone is slow, so it is that of the last tzset(). */
struct tm local_time(void)
{
	time_t now = (time_t)(time_of_day_ns() / NS_PER_S);
	struct tm local;

	localtime_r(&now, &local);
	return local;
}

static struct timespec to_timespec(u64 ns)
{
	return (struct timespec){
		.tv_sec = (time_t)(ns / NS_PER_S),
		.tv_nsec = (long)(ns % NS_PER_S),
	};
}

/* Sleeps until now_ns() reaches @deadline_ns. A caught signal does not shorten the sleep. */
void sleep_until(u64 deadline_ns)
{
	struct timespec until = to_timespec(deadline_ns);

	while (now_ns() < deadline_ns)
		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

/* Waits and returns as poll() does, but until now_ns() reaches @deadline_ns, which may be NEVER. */
int poll_until(struct pollfd *fds, size_t count, u64 deadline_ns)
{
	u64 now = now_ns();
	struct timespec left = to_timespec(max(deadline_ns, now) - now);

	return ppoll(fds, count, deadline_ns == NEVER ? NULL : &left, NULL);
}

/* Flushes standard output and sleeps for @seconds. A signal meanwhile ends the program. */
void pause_or_die(double seconds)
{
	u64 end = now_ns() + (u64)(seconds * NS_PER_S);

	fflush(stdout);
	do {
		sleep_until(min(end, now_ns() + SIGNAL_CHECK_NS));
		die_if_interrupted();
	} while (now_ns() < end);
}
