// SPDX-License-Identifier: GPL-2.0
/* Leaves the hardware and the terminal in order, whether a tool ends, fails or is interrupted. */

#include <linux/kernel.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "errors.h"
#include "signals.h"

#define ACTIONS_MAX	8

struct action {
	void (*run)(void *data);
	void *data;
};

/* The signals by which a person or a service manager asks a program to stop. */
static const int stop_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };

/* These are global because a signal handler and atexit() can reach nothing else. */
static struct action actions[ACTIONS_MAX];
static unsigned int action_count;
static atomic_int caught_signal;

static void note_signal(int number)
{
	caught_signal = number;
}

static void handle_signals(void (*function)(int number))
{
	const struct sigaction handler = { .sa_handler = function };

	for (size_t i = 0; i < ARRAY_SIZE(stop_signals); i++)
		sigaction(stop_signals[i], &handler, NULL);
	sigaction(SIGPIPE, &handler, NULL);
}

/* An action that fails inside exit() must not keep the others from running. */
static __noreturn void finish_exit(int status)
{
	run_end_actions();
	fflush(NULL);
	_exit(status);
}

static void start_exit(void)
{
	end_program = finish_exit;
	run_end_actions();
}

/*
 * Has @action called with @data when the program ends: in run_end_actions(), die() or
 * die_if_interrupted(), whichever comes first. From now on a signal does not end the program
 * at once, but at the next die_if_interrupted().
 */
void at_end(void (*action)(void *data), void *data)
{
	handle_signals(note_signal);
	if (!action_count)
		atexit(start_exit);
	actions[action_count++] = (struct action){ .run = action, .data = data };
}

/*
 * Runs each action of at_end() once, the newest first. A main() whose variables the actions
 * use calls this before it returns. After it, a signal ends the program at once again.
 */
void run_end_actions(void)
{
	while (action_count) {
		const struct action *action = &actions[--action_count];

		action->run(action->data);
	}
	handle_signals(SIG_DFL);
}

/* If a signal has been caught, runs the end actions and lets that signal end the program. */
void die_if_interrupted(void)
{
	int number = caught_signal;

	if (!number)
		return;
	caught_signal = 0;
	run_end_actions();
	raise(number);
}

/*
 * Blocks the signals that ask the program to stop, for a caller that waits in poll(). Returns a
 * descriptor that becomes readable when one of them comes, or -1.
 */
int signals_open(void)
{
	sigset_t set;

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(stop_signals); i++)
		sigaddset(&set, stop_signals[i]);
	sigprocmask(SIG_BLOCK, &set, NULL);
	return signalfd(-1, &set, SFD_CLOEXEC);
}
