// SPDX-License-Identifier: GPL-2.0
/* Catches the calls that use an open file. */

#include "next.h"

#include <fcntl.h>
#include <limits.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include "bus.h"
#include "kernel.h"
#include "marks.h"
#include "previewed.h"

static bool is_previewed(int fd)
{
	return mark_of(fd) == MARK_PREVIEWED;
}

CATCHES ssize_t read(int fd, void *bytes, size_t count)
{
	enum mark mark = mark_of(fd);

	if (mark == MARK_PREVIEWED)
		return previewed_read(fd, bytes, count, AT_POSITION);
	return mark ? bus_read(fd, bytes, count) : NEXT(read)(fd, bytes, count);
}

CATCHES ssize_t __read_chk(int fd, void *bytes, size_t count, size_t room)
{
	return count <= room ? read(fd, bytes, count) : NEXT(__read_chk)(fd, bytes, count, room);
}

static ssize_t read_previewed_at(int fd, void *bytes, size_t count, off64_t offset)
{
	if (offset < 0)
		return failure(EINVAL);
	return previewed_read(fd, bytes, count, offset > INT_MAX ? INT_MAX : (int)offset);
}

CATCHES ssize_t pread(int fd, void *bytes, size_t count, off_t offset)
{
	if (is_previewed(fd))
		return read_previewed_at(fd, bytes, count, offset);
	return NEXT(pread)(fd, bytes, count, offset);
}

CATCHES ssize_t pread64(int fd, void *bytes, size_t count, off64_t offset)
{
	if (is_previewed(fd))
		return read_previewed_at(fd, bytes, count, offset);
	return NEXT(pread64)(fd, bytes, count, offset);
}

CATCHES off_t lseek(int fd, off_t offset, int whence)
{
	return is_previewed(fd) ? previewed_seek(fd, offset, whence) :
				  NEXT(lseek)(fd, offset, whence);
}

CATCHES off64_t lseek64(int fd, off64_t offset, int whence)
{
	return is_previewed(fd) ? previewed_seek(fd, offset, whence) :
				  NEXT(lseek64)(fd, offset, whence);
}

/* After this error, a program such as cat falls back on read(). */
CATCHES ssize_t splice(int from, off64_t *from_at, int to, off64_t *to_at, size_t count,
		       unsigned int flags)
{
	if (is_previewed(from))
		return failure(EINVAL);
	return NEXT(splice)(from, from_at, to, to_at, count, flags);
}

/* Waiting keeps the order of writes to several files, and finds a value that is refused. */
static ssize_t write_previewed(int fd, const void *bytes, size_t count)
{
	ssize_t written = send(fd, bytes, count, MSG_NOSIGNAL);

	if (written < 0)
		return errno == EPIPE ? failure(ENODEV) : -1;
	return previewed_sync(fd, false) ?: written;
}

CATCHES ssize_t write(int fd, const void *bytes, size_t count)
{
	enum mark mark = mark_of(fd);

	if (mark == MARK_PREVIEWED)
		return write_previewed(fd, bytes, count);
	return mark ? bus_write(fd, bytes, count) : NEXT(write)(fd, bytes, count);
}

CATCHES int fsync(int fd)
{
	return is_previewed(fd) ? previewed_sync(fd, true) : NEXT(fsync)(fd);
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
