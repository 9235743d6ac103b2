// SPDX-License-Identifier: GPL-2.0
/* Runs the system's own programs, such as dtoverlay and modprobe. */

#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "programs.h"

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
