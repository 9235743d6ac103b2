// SPDX-License-Identifier: GPL-2.0
/*
 * The process that the user started stays in front, in the place of the program: it passes signals
 * on, and ends as the program does. The work is done behind it, in a process that can go on
 * serving a daemon which the program has left.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../common/base/clock.h"
#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "front.h"

#define WITNESS_NAME	"auxlcd-doors"

/* systemd signals a service's main process first, and then the others one by one. */
#define WITNESS_NS	(50 * NS_PER_MS)

/* What lcd-run was started with, and the program is to inherit. */
static sigset_t first_mask;
static struct sigaction first_actions[NSIG];

/* Returns the signals that are passed on. Those of job control reach every process anyway. */
static sigset_t passed_signals(void)
{
	static const int others[] = { SIGCHLD, SIGCONT, SIGTSTP, SIGTTIN, SIGTTOU, SIGWINCH };
	sigset_t signals;

	sigfillset(&signals);
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		sigdelset(&signals, others[i]);
	return signals;
}

static sigset_t only(int number)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, number);
	return signals;
}

/* Ends this process with a @status as from wait(). A core dump of the program's stays as it is. */
void die_likewise(int status)
{
	fflush(stdout);
	if (WIFSIGNALED(status)) {
		sigset_t fatal = only(WTERMSIG(status));

		prctl(PR_SET_DUMPABLE, 0);
		signal(WTERMSIG(status), SIG_DFL);
		sigprocmask(SIG_UNBLOCK, &fatal, NULL);
		raise(WTERMSIG(status));
	}
	_exit(WEXITSTATUS(status));
}

static __noreturn void stand_in_front_and_die(int link, int signals, pid_t behind)
{
	struct pollfd fds[] = { { link, POLLIN }, { signals, POLLIN } };
	struct signalfd_siginfo info;
	int status;

	while (poll(fds, ARRAY_SIZE(fds), -1) < 0 || !fds[0].revents)
		if (read(signals, &info, sizeof(info)) == sizeof(info))
			send(link, &info.ssi_signo, sizeof(info.ssi_signo), MSG_NOSIGNAL);

	/* Unless the process behind has a daemon to serve, it ends as the program did. */
	if (recv(link, &status, sizeof(status), 0) != sizeof(status))
		waitpid(behind, &status, 0);
	die_likewise(status);
}

/*
 * Returns in a new process, with its link to the front. That process adopts all orphans among its
 * descendants, and no signal that is passed on can end it.
 */
int front_fork_or_die(void)
{
	sigset_t passed = passed_signals();
	int link[2], signals;
	pid_t behind;

	sigprocmask(SIG_BLOCK, &passed, &first_mask);
	for (int number = 1; number < NSIG; number++)
		sigaction(number, NULL, &first_actions[number]);
	signal(SIGCHLD, SIG_DFL);
	signals = signalfd(-1, &passed, SFD_CLOEXEC | SFD_NONBLOCK);
	if (signals < 0 || socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, link))
		die("cannot make a socket: %m");

	behind = fork();
	if (behind < 0)
		die("cannot start a process: %m");
	if (behind) {
		close(link[1]);
		stand_in_front_and_die(link[0], signals, behind);
	}

	close(link[0]);
	close(signals);
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	return link[1];
}

/* Gives the calling process the signals that lcd-run was started with. */
void front_restore_signals(void)
{
	for (int number = 1; number < NSIG; number++)
		sigaction(number, &first_actions[number], NULL);
	sigprocmask(SIG_SETMASK, &first_mask, NULL);
}

/* To be called just before the program starts, which has had none of the signals so far. */
void front_forget_signals(void)
{
	sigset_t passed = passed_signals();

	while (sigtimedwait(&passed, NULL, &(struct timespec){}) > 0)
		continue;
}

/*
 * Gives this process a name of its own, and wipes the strings of @argv. So "pkill -f lcd-run"
 * does not reach it, and a signal that does is one that the program has had too.
 */
void front_become_witness(char **argv)
{
	program_invocation_short_name = format("%s", program_invocation_short_name);
	for (char **word = argv; *word; word++)
		memset(*word, 0, strlen(*word));
	prctl(PR_SET_NAME, WITNESS_NAME);
}

/* Returns whether that signal was sent to the whole process group or service, as Ctrl-C is. */
static bool has_witnessed(int number)
{
	sigset_t one = only(number);

	return sigtimedwait(&one, NULL, &(struct timespec){ .tv_nsec = WITNESS_NS }) == number;
}

/* Takes a signal from the front, and sees that @program gets it once. *@front may become -1. */
void front_serve(int *front, pid_t program)
{
	int number;

	if (recv(*front, &number, sizeof(number), 0) == sizeof(number)) {
		if (!has_witnessed(number) || getpgid(program) != getpgrp())
			kill(program, number);
		return;
	}

	/* Only SIGKILL ends the front before its time. */
	kill(program, SIGKILL);
	close(*front);
	*front = -1;
}

/* Closes the descriptors that were inherited, of which none has FD_CLOEXEC. */
static void let_go_of_files(void)
{
	int null = open("/dev/null", O_RDWR | O_CLOEXEC);

	for (int fd = 0; fd < FD_SETSIZE; fd++) {
		if (fcntl(fd, F_GETFD) != 0)
			continue;
		if (fd <= STDERR_FILENO)
			dup2(null, fd);
		else
			close(fd);
	}
	close(null);
}

/* Has the front end with the program's @status, while this process goes on as a daemon. */
void front_dismiss(int *front, int status)
{
	int number;

	let_go_of_files();
	setsid();
	send(*front, &status, sizeof(status), MSG_NOSIGNAL);

	/* Closing with a message unread would reset the link before the status is read. */
	while (recv(*front, &number, sizeof(number), 0) > 0)
		continue;
	close(*front);
	*front = -1;
}
