// SPDX-License-Identifier: GPL-2.0
/* Starts the user's program with our code in it, and sees it end. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "../preload/message.h"
#include "front.h"
#include "program.h"

#define LIBRARY			"lcd-run.so"

/* As a shell has them. */
#define EXIT_CANNOT_RUN		126
#define EXIT_NOT_FOUND		127

/* Returns the folder with our library and our RPi package: beside a built tool, or in lib. */
static char *find_folder_or_die(void)
{
	static const char *const places[] = { "lib/auxlcd", "../lib/auxlcd" };
	char *self = realpath("/proc/self/exe", NULL);
	const char *home;

	if (!self)
		die("cannot find its own file (%m): is /proc mounted?");
	home = dirname(self);

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		char *library = realpath(format("%s/%s/" LIBRARY, home, places[i]), NULL);

		if (library)
			return dirname(library);
	}
	die("cannot find %s/../lib/auxlcd/" LIBRARY ": install auxlcd again", home);
}

/* Puts @path before the others in a list that an environment variable holds, or after them. */
static void add_to_list(const char *name, const char *path, bool first)
{
	const char *others = getenv(name);

	if (others && *others)
		path = format("%s:%s", first ? path : others, first ? others : path);
	setenv(name, path, 1);
}

/*
 * Sets the environment up so that a program reaches the doors that have those @secrets. For a
 * preview it also finds the other tools, even if they are not installed.
 */
void program_preload_or_die(const char *secrets, bool for_preview)
{
	const char *folder = find_folder_or_die();

	if (strpbrk(folder, " :"))
		die("LD_PRELOAD cannot name %s, which has a blank or a colon: move it", folder);

	/* Some libraries, such as a sanitizer's, insist on being the first. */
	add_to_list("LD_PRELOAD", format("%s/" LIBRARY, folder), false);
	add_to_list("PYTHONPATH", folder, true);
	setenv(DOORS_VARIABLE, secrets, 1);
	if (!for_preview)
		return;

	setenv(PREVIEW_VARIABLE, secrets, 1);
	unsetenv("LCD_DEVICE");
	if (!access(format("%s/../../lcdctl", folder), X_OK))
		add_to_list("PATH", dirname(dirname(format("%s", folder))), true);
}

/* Tells of the failure, also by a byte on the pipe @failed. */
static __noreturn void die_of_exec(const char *name, int failed)
{
	int status = errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN;

	if (strcmp(strrchr(name, '.') ?: "", ".py") == 0)
		hint("cannot run %s (%m): put \"python3\" before its name", name);
	else if (status == EXIT_NOT_FOUND && !strchr(name, '/') && !access(name, F_OK))
		hint("cannot run %s, which is not in PATH: try \"./%s\"", name, name);
	else
		hint("cannot run %s: %m", name);
	_exit(write(failed, "", 1) == 1 ? status : EXIT_FAILURE);
}

/* Starts a session on @terminal, which takes the place of the user's. */
static void move_to_terminal(int terminal)
{
	setsid();
	ioctl(terminal, TIOCSCTTY, 0);
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (isatty(fd))
			dup2(terminal, fd);
}

/*
 * Starts the program that @arguments name, on a @terminal of its own unless that is -1. If it
 * cannot run, it ends as it would in a shell.
 */
void program_start_or_die(struct program *program, char **arguments, int terminal)
{
	int failed[2];
	char byte;

	fflush(stdout);
	if (pipe2(failed, O_CLOEXEC))
		die("cannot make a pipe: %m");

	front_forget_signals();
	*program = (struct program){ .pid = fork(), .has_descendants = true };
	if (program->pid < 0)
		die("cannot start a process: %m");
	if (!program->pid) {
		if (terminal >= 0)
			move_to_terminal(terminal);
		front_restore_signals();
		execvp(*arguments, arguments);
		die_of_exec(*arguments, failed[1]);
	}

	close(failed[1]);
	program->is_running = read(failed[0], &byte, 1) == 0;
	close(failed[0]);
}

/* Brings @program up to date with the processes that have ended. */
void program_reap(struct program *program)
{
	pid_t ended;
	int status;

	while ((ended = waitpid(-1, &status, WNOHANG)) > 0) {
		if (ended != program->pid)
			continue;
		program->pid = 0;
		program->status = status;
	}
	program->has_descendants = ended == 0;
}

/* Sends SIGHUP to the processes that the program has left running, as closing a terminal would. */
void program_hang_up(void)
{
	char children[4096] = "", *at = children;
	long pid;

	read_bytes("/proc/thread-self", "children", children, sizeof(children) - 1);
	while ((pid = strtol(at, &at, 10)) > 0 && *at == ' ')
		kill((pid_t)pid, SIGHUP);
}
