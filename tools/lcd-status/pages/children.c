// SPDX-License-Identifier: GPL-2.0
/* Runs the users' programs so that one which hangs, floods or forks does no harm. */

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "children.h"

/* The largest file that a page may write, be it its output or another. */
#define FILE_BYTES_MAX	(1024L * 1024)
#define EXIT_CANNOT_RUN	126

/* From now on, what a page leaves running becomes a child of this process. */
void children_init(struct children *children)
{
	*children = (struct children){ .output = -1 };
	prctl(PR_SET_CHILD_SUBREAPER, 1);
}

/* Returns the new process, or 0. With an @output that is not -1, it is a page. */
static pid_t spawn(const char *const arguments[], int output)
{
	pid_t child = fork();
	sigset_t none;

	if (child < 0) {
		hint("cannot start a process: %m");
		return 0;
	}
	/* Both do this, so that it is done whichever runs first. */
	setpgid(child, 0);
	if (child)
		return child;

	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
	if (output >= 0) {
		dup2(output, STDOUT_FILENO);
		setrlimit(RLIMIT_FSIZE, &(struct rlimit){ FILE_BYTES_MAX, FILE_BYTES_MAX });
		setrlimit(RLIMIT_CORE, &(struct rlimit){});
	}
	execvp(*arguments, (char **)arguments);
	hint("cannot run %s: %m", *arguments);
	_exit(EXIT_CANNOT_RUN);
}

/*
 * Starts a page, and returns whether it runs. It gets a new file, since what an earlier page has
 * left may still be writing to the old one.
 */
bool children_start_page(struct children *children, const char *const arguments[])
{
	if (children->output >= 0)
		close(children->output);
	children->output = memfd_create("page", MFD_CLOEXEC);
	children->page = children->output < 0 ? 0 : spawn(arguments, children->output);
	return children->page;
}

/* While a child of ours is in a group, the group's number cannot have gone to a stranger. */
static bool has_child_in(pid_t group)
{
	siginfo_t info;

	return group && !waitid(P_PGID, group, &info, WEXITED | WNOHANG | WNOWAIT);
}

static void signal_group(pid_t group, int number)
{
	if (has_child_in(group))
		kill(-group, number);
}

/* Ends the page that is running, if any, with all that it has started. */
void children_kill_page(struct children *children)
{
	signal_group(children->page, SIGKILL);
	children->page = 0;
}

/* Runs a shell command, unless the last one has yet to end. */
void children_start_action(struct children *children, const char *command)
{
	if (!children->action)
		children->action = spawn((const char *[]){ "/bin/sh", "-c", command, NULL }, -1);
}

/* A page may leave a job to fetch its next value, but such jobs must not pile up. */
static void note_leftovers(struct children *children, pid_t group)
{
	pid_t *oldest = &children->leftovers[children->next_leftover];

	if (!has_child_in(group))
		return;
	signal_group(*oldest, SIGKILL);
	*oldest = group;
	children->next_leftover = (children->next_leftover + 1) % LEFTOVERS_MAX;
}

/* Reaps all that have ended. Returns whether the page is among them, with its @status. */
bool children_reap(struct children *children, int *status)
{
	bool has_page_ended = false;
	int any_status;
	pid_t ended;

	while ((ended = waitpid(-1, &any_status, WNOHANG)) > 0) {
		if (ended == children->action)
			children->action = 0;
		if (ended != children->page)
			continue;
		note_leftovers(children, ended);
		children->page = 0;
		*status = any_status;
		has_page_ended = true;
	}
	return has_page_ended;
}

/* Ends all that still run. */
void children_end_all(struct children *children)
{
	children_kill_page(children);
	signal_group(children->action, SIGTERM);
	for (unsigned int i = 0; i < LEFTOVERS_MAX; i++)
		signal_group(children->leftovers[i], SIGTERM);
}
