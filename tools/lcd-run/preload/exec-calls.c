// SPDX-License-Identifier: GPL-2.0
/* Catches the calls that start a program. One that this library cannot get into is a clue. */

#include "next.h"

#include <string.h>
#include <unistd.h>

#include "link.h"

static void tell_of_start(const char *path)
{
	if (link_is_up(LINK_DOORS) && path)
		link_tell(MESSAGE_STARTS, 0, path, strlen(path));
}

CATCHES int execve(const char *path, char *const arguments[], char *const environment[])
{
	tell_of_start(path);
	return NEXT(execve)(path, arguments, environment);
}

CATCHES int execv(const char *path, char *const arguments[])
{
	tell_of_start(path);
	return NEXT(execv)(path, arguments);
}

CATCHES int execvp(const char *name, char *const arguments[])
{
	tell_of_start(name);
	return NEXT(execvp)(name, arguments);
}
