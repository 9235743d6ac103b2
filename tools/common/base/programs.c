// SPDX-License-Identifier: GPL-2.0
/* Runs the system's own programs, such as dtoverlay and modprobe, and names running ones. */

#include <ctype.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "files.h"
#include "programs.h"
#include "strutils.h"

/* Returns the file that a shell would run for @name, as a new string; or NULL. */
char *program_path(const char *name)
{
	const char *folder = getenv("PATH") ?: "/bin:/usr/bin";

	if (strchr(name, '/'))
		return format("%s", name);

	while (*folder) {
		size_t length = strcspn(folder, ":");
		char *path = format("%.*s/%s", (int)length, folder, name);

		if (!access(path, X_OK))
			return path;
		free(path);
		folder += length + strspn(folder + length, ":");
	}
	return NULL;
}

/* Returns whether there is a program of that name on PATH. */
bool has_program(const char *name)
{
	char *path = program_path(name);
	bool found = path;

	free(path);
	return found;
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

/* Returns the number and the name of a process of the system at @root, as in "321 (tail)". */
char *describe_process(const char *root, long pid)
{
	const char *name = read_value(root, format("proc/%ld/comm", pid));
	char *text = format("%ld (%s)", pid, name ?: "ended");

	/* A program chooses its own name, which must not act on the terminal. */
	for (char *at = text; *at; at++)
		if (iscntrl((unsigned char)*at))
			*at = '?';
	return text;
}
