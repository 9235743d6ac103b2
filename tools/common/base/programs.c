// SPDX-License-Identifier: GPL-2.0
/* Runs the system's own programs, such as dtoverlay and modprobe. */

#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "programs.h"
#include "strutils.h"

/* Returns whether there is a program of that name on PATH. */
bool has_program(const char *name)
{
	char *folders = format("%s", getenv("PATH") ?: "/bin:/usr/bin");

	while (folders)
		if (!access(format("%s/%s", strsep(&folders, ":"), name), X_OK))
			return true;
	return false;
}

/* Runs a program from PATH, and returns whether it was there and succeeded. */
bool run_program(const char *const argv[])
{
	int status = 1;
	pid_t child;

	fflush(stdout);
	if (!posix_spawnp(&child, argv[0], NULL, NULL, (char *const *)argv, environ))
		waitpid(child, &status, 0);
	return !status;
}
