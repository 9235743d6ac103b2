// SPDX-License-Identifier: GPL-2.0
/* Catches the calls with which a program reaches an I2C bus, or starts another program. */

#include "next.h"

#include <fcntl.h>
#include <stdarg.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bus.h"
#include "link.h"
#include "marks.h"

#define DISPLAY_PREFIX	"/dev/lcd"
#define NOT_OURS	(-2)

/* The argument after @last. If there is none, what it gives is only passed on, and never used. */
#define OPTIONAL(last, type) ({				\
	va_list arguments;				\
	type value;					\
							\
	va_start(arguments, last);			\
	value = va_arg(arguments, type);		\
	va_end(arguments);				\
	value;						\
})

#define OPEN_OR(call) ({ int fd = open_ours(path, flags); fd == NOT_OURS ? (call) : fd; })

/* Returns as open() does, or NOT_OURS. */
static int open_ours(const char *path, int flags)
{
	if (!link_is_up() || !path)
		return NOT_OURS;
	if (is_bus_path(path))
		return bus_open(path, flags);
	if (!strncmp(path, DISPLAY_PREFIX, strlen(DISPLAY_PREFIX)))
		link_tell(MESSAGE_OPENS_DISPLAY, 0, "", 0);
	return NOT_OURS;
}

CATCHES int open(const char *path, int flags, ...)
{
	return OPEN_OR(NEXT(open)(path, flags, OPTIONAL(flags, mode_t)));
}

CATCHES int open64(const char *path, int flags, ...)
{
	return OPEN_OR(NEXT(open64)(path, flags, OPTIONAL(flags, mode_t)));
}

CATCHES int openat(int folder, const char *path, int flags, ...)
{
	return OPEN_OR(NEXT(openat)(folder, path, flags, OPTIONAL(flags, mode_t)));
}

CATCHES int openat64(int folder, const char *path, int flags, ...)
{
	return OPEN_OR(NEXT(openat64)(folder, path, flags, OPTIONAL(flags, mode_t)));
}

CATCHES int __open_2(const char *path, int flags)
{
	return OPEN_OR(NEXT(__open_2)(path, flags));
}

CATCHES int __open64_2(const char *path, int flags)
{
	return OPEN_OR(NEXT(__open64_2)(path, flags));
}

CATCHES int __openat_2(int folder, const char *path, int flags)
{
	return OPEN_OR(NEXT(__openat_2)(folder, path, flags));
}

CATCHES int __openat64_2(int folder, const char *path, int flags)
{
	return OPEN_OR(NEXT(__openat64_2)(folder, path, flags));
}

CATCHES ssize_t read(int fd, void *bytes, size_t count)
{
	return mark_of(fd) ? bus_read(fd, bytes, count) : NEXT(read)(fd, bytes, count);
}

CATCHES ssize_t __read_chk(int fd, void *bytes, size_t count, size_t room)
{
	return count <= room ? read(fd, bytes, count) : NEXT(__read_chk)(fd, bytes, count, room);
}

CATCHES ssize_t write(int fd, const void *bytes, size_t count)
{
	return mark_of(fd) ? bus_write(fd, bytes, count) : NEXT(write)(fd, bytes, count);
}

CATCHES int ioctl(int fd, unsigned long request, ...)
{
	void *argument = OPTIONAL(request, void *);

	if (is_bus_ioctl(fd, request))
		return bus_ioctl(fd, request, argument);
	return NEXT(ioctl)(fd, request, argument);
}

CATCHES int __ioctl_time64(int fd, unsigned long request, ...)
{
	void *argument = OPTIONAL(request, void *);

	if (is_bus_ioctl(fd, request))
		return bus_ioctl(fd, request, argument);
	return NEXT(__ioctl_time64)(fd, request, argument);
}

/* A program that this library cannot get into may be why nothing shows. */
static void tell_of_start(const char *path)
{
	if (link_is_up() && path)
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
