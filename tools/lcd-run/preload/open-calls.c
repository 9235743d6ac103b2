// SPDX-License-Identifier: GPL-2.0
/* Catches the calls that open a file. */

#include "next.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bus.h"
#include "link.h"
#include "previewed.h"

#define DISPLAY_PREFIX	"/dev/lcd"
#define NOT_OURS	(-2)

#define OPEN_OR(folder, call) ({			\
	int fd = open_ours(folder, path, flags);	\
							\
	fd == NOT_OURS ? (call) : fd;			\
})

/* Returns as openat() does, or NOT_OURS. */
static int open_ours(int folder, const char *path, int flags)
{
	char name[MESSAGE_BYTES_MAX];

	if (link_is_up(LINK_DOORS) && path) {
		if (is_bus_path(path))
			return bus_open(path, flags);
		if (!strncmp(path, DISPLAY_PREFIX, strlen(DISPLAY_PREFIX)))
			link_tell(MESSAGE_OPENS_DISPLAY, 0, "", 0);
	}
	return previewed_name(folder, path, name) ? previewed_open(name, flags) : NOT_OURS;
}

CATCHES int open(const char *path, int flags, ...)
{
	return OPEN_OR(AT_FDCWD, NEXT(open)(path, flags, OPTIONAL(flags, mode_t)));
}

CATCHES int open64(const char *path, int flags, ...)
{
	return OPEN_OR(AT_FDCWD, NEXT(open64)(path, flags, OPTIONAL(flags, mode_t)));
}

CATCHES int openat(int folder, const char *path, int flags, ...)
{
	return OPEN_OR(folder, NEXT(openat)(folder, path, flags, OPTIONAL(flags, mode_t)));
}

CATCHES int openat64(int folder, const char *path, int flags, ...)
{
	return OPEN_OR(folder, NEXT(openat64)(folder, path, flags, OPTIONAL(flags, mode_t)));
}

CATCHES int __open_2(const char *path, int flags)
{
	return OPEN_OR(AT_FDCWD, NEXT(__open_2)(path, flags));
}

CATCHES int __open64_2(const char *path, int flags)
{
	return OPEN_OR(AT_FDCWD, NEXT(__open64_2)(path, flags));
}

CATCHES int __openat_2(int folder, const char *path, int flags)
{
	return OPEN_OR(folder, NEXT(__openat_2)(folder, path, flags));
}

CATCHES int __openat64_2(int folder, const char *path, int flags)
{
	return OPEN_OR(folder, NEXT(__openat64_2)(folder, path, flags));
}

CATCHES int creat(const char *path, mode_t mode)
{
	return open(path, O_WRONLY | O_CREAT | O_TRUNC, mode);
}

CATCHES int creat64(const char *path, mode_t mode)
{
	return open64(path, O_WRONLY | O_CREAT | O_TRUNC, mode);
}

/* Returns a descriptor for a stream on a preview's file, -1, or NOT_OURS. */
static int open_for_stream(const char *path, const char *mode)
{
	bool only_reads = *mode == 'r' && !strchr(mode, '+');
	int flags = (only_reads ? O_RDONLY : O_WRONLY) | (strchr(mode, 'e') ? O_CLOEXEC : 0);
	int fd = path && !is_bus_path(path) ? open_ours(AT_FDCWD, path, flags) : NOT_OURS;
	int copy;

	if (fd < 0 || !only_reads)
		return fd;
	copy = previewed_snapshot(fd);
	close(fd);
	return copy;
}

static FILE *open_stream(const char *path, const char *mode, typeof(fopen) *next)
{
	int fd = open_for_stream(path, mode);

	if (fd == NOT_OURS)
		return next(path, mode);
	return fd < 0 ? NULL : fdopen(fd, mode);
}

CATCHES FILE *fopen(const char *path, const char *mode)
{
	return open_stream(path, mode, NEXT(fopen));
}

CATCHES FILE *fopen64(const char *path, const char *mode)
{
	return open_stream(path, mode, NEXT(fopen64));
}

static FILE *reopen_stream(const char *path, const char *mode, FILE *stream, typeof(freopen) *next)
{
	int fd = open_for_stream(path, mode);

	if (fd == NOT_OURS)
		return next(path, mode, stream);
	if (fd < 0)
		return NULL;

	stream = next("/dev/null", mode, stream);
	if (stream)
		dup2(fd, fileno(stream));
	close(fd);
	return stream;
}

CATCHES FILE *freopen(const char *path, const char *mode, FILE *stream)
{
	return reopen_stream(path, mode, stream, NEXT(freopen));
}

CATCHES FILE *freopen64(const char *path, const char *mode, FILE *stream)
{
	return reopen_stream(path, mode, stream, NEXT(freopen64));
}
