// SPDX-License-Identifier: GPL-2.0
/* Waits that Ctrl-C can end, at a moment when the hardware can be left safe. */

#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>

#include "cli.h"
#include "../hardware/dialog.h"

#define NS_PER_S	1000000000ULL
#define POLL_NS		50000000ULL

/* A signal handler and atexit() can reach nothing else. */
static struct {
	struct action {
		void (*run)(void *data);
		void *data;
	} actions[8];
	unsigned int count;
	atomic_int signal;
} ending;

static void run_actions(void)
{
	while (ending.count--)
		ending.actions[ending.count].run(ending.actions[ending.count].data);
	ending.count = 0;
}

static void note_signal(int signal)
{
	ending.signal = signal;
}

/*
 * Runs @action on every way out; so that @data lasts, main() must end with exit().
 * From now on, a signal waits for stop_if_interrupted().
 */
void at_end(void (*action)(void *data), void *data)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &(struct sigaction){ .sa_handler = note_signal }, NULL);
	if (!ending.count)
		atexit(run_actions);
	ending.actions[ending.count++] = (struct action){ action, data };
}

void stop_if_interrupted(void)
{
	int number = ending.signal;

	if (!number)
		return;
	ending.signal = 0;
	run_actions();
	signal(number, SIG_DFL);
	raise(number);
}

u64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

/* No signal shortens this. */
void sleep_until(u64 deadline_ns)
{
	struct timespec until = {
		.tv_sec = (time_t)(deadline_ns / NS_PER_S),
		.tv_nsec = (long)(deadline_ns % NS_PER_S),
	};

	while (now_ns() < deadline_ns)
		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

void pause_for(double seconds)
{
	u64 end = now_ns() + (u64)(seconds * NS_PER_S);

	fflush(stdout);
	do {
		sleep_until(min(end, now_ns() + POLL_NS));
		stop_if_interrupted();
	} while (now_ns() < end);
}
