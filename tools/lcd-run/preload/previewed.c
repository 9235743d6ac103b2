// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd and its files in /sys, as a program under a preview sees them. */

#include <limits.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>

#include "kernel.h"
#include "link.h"
#include "marks.h"
#include "previewed.h"

/* To stat(), /dev/lcd is this device, which every system has. Its number is 1:7. */
#define STAND_IN	"/dev/full"

static const struct {
	const char *path;
	const char *prefix;
} folders[] = {
	{ "/sys/class/misc/lcd/", "" },
	{ "/sys/class/leds/lcd::backlight/", LIGHT_PREFIX },
	{ "/sys/dev/char/1:7/", "" },
};

static bool is_same_folder(const struct stat *one, const struct stat *other)
{
	return one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

/* However it is spelt, since the real one must never be touched or made. */
static bool is_device(int folder, const char *path)
{
	const char *last = basename(path);
	struct stat parent, dev;
	char *above;

	if (strcmp(last, "lcd") != 0 || last - path >= PATH_MAX)
		return false;

	above = strndupa(path, last - path);
	return !fstatat(folder, *above ? above : ".", &parent, 0) && !stat("/dev", &dev) &&
	       is_same_folder(&parent, &dev);
}

/*
 * If a preview has the file at @path, from the descriptor @folder, this puts its name there into
 * @name and returns that. It is empty for the device. Otherwise it returns NULL.
 */
const char *previewed_name(int folder, const char *path, char name[MESSAGE_BYTES_MAX])
{
	int error = errno;
	bool found;

	if (!link_is_up(LINK_PREVIEW) || !path)
		return NULL;

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++) {
		size_t length = strlen(folders[i].path);

		if (strncmp(path, folders[i].path, length) != 0 || !path[length])
			continue;
		snprintf(name, MESSAGE_BYTES_MAX, "%s%s", folders[i].prefix, path + length);
		return name;
	}

	found = is_device(folder, path);
	errno = error;
	*name = '\0';
	return found ? name : NULL;
}

/* Returns what a system call does, for the @value of an answer. */
static int as_result(int value)
{
	if (value == NO_ANSWER)
		return failure(ENODEV);
	return value < 0 ? failure(-value) : value;
}

/* Opens the preview's file @name, and returns as open() does. */
int previewed_open(const char *name, int flags)
{
	struct message message = { .kind = MESSAGE_OPEN_FILE, flags, getpid() };
	struct answer answer;
	int fd;

	if (flags & O_DIRECTORY)
		return failure(ENOTDIR);
	link_call(&message, snprintf((char *)message.bytes, sizeof(message.bytes), "%s", name),
		  &answer);
	if (answer.fd < 0)
		return as_result(answer.value) ?: failure(EMFILE);

	/* A program may count on getting the lowest descriptor, which the link has just had. */
	fd = fcntl(answer.fd, flags & O_CLOEXEC ? F_DUPFD_CLOEXEC : F_DUPFD, 0);
	close(answer.fd);
	mark_set(fd, MARK_PREVIEWED);
	return fd;
}

/* Returns a path that does for @path in calls such as stat(). */
const char *previewed_stand_in(const char *path)
{
	char name[MESSAGE_BYTES_MAX];
	int fd;

	if (!previewed_name(AT_FDCWD, path, name))
		return path;
	if (!*name)
		return STAND_IN;

	fd = previewed_open(name, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return "";
	close(fd);
	return STAND_IN;
}

static int call(int fd, enum message_kind kind, int detail, int extra, struct answer *answer)
{
	struct message message = { .kind = kind, .detail = detail, .extra = extra };
	struct stat status;

	if (fstat(fd, &status))
		return -1;
	message.number = (int)status.st_ino;
	link_call(&message, 0, answer);
	return as_result(answer->value);
}

/* Serves pread(), or with the @offset AT_POSITION read(). */
ssize_t previewed_read(int fd, void *bytes, size_t count, int offset)
{
	struct answer answer;
	int size;

	/* This takes away the byte that has told poll() of news. */
	recv(fd, answer.bytes, sizeof(answer.bytes), MSG_DONTWAIT);
	size = call(fd, MESSAGE_READ_FILE, (int)min(count, sizeof(answer.bytes)), offset, &answer);
	if (size > 0)
		memcpy(bytes, answer.bytes, size);
	return size;
}

/* Serves lseek(). */
int previewed_seek(int fd, long long offset, int whence)
{
	struct answer answer;

	if (offset != (int)offset)
		return failure(EINVAL);
	return call(fd, MESSAGE_SEEK_FILE, (int)offset, whence, &answer);
}

/* Waits until the preview has taken all that was written, and returns 0 or -1 as fsync() does. */
int previewed_sync(int fd, bool paints)
{
	struct answer answer;

	return call(fd, MESSAGE_SYNC_FILE, paints, 0, &answer);
}

/*
 * Returns a plain file with what @fd gives now, or -1. It is for stdio, whose reads do not come
 * through this library.
 */
int previewed_snapshot(int fd)
{
	u8 text[ANSWER_BYTES_MAX];
	ssize_t size = previewed_read(fd, text, sizeof(text), 0);
	int copy = size < 0 ? -1 : memfd_create("lcd", MFD_CLOEXEC);

	if (copy >= 0 && pwrite(copy, text, size, 0) != size) {
		close(copy);
		return -1;
	}
	return copy;
}

/* A program may read its standard input through stdio, as in "sed 1d </dev/lcd". */
static __attribute__((constructor)) void replace_standard_input(void)
{
	int copy = mark_of(STDIN_FILENO) == MARK_PREVIEWED ? previewed_snapshot(STDIN_FILENO) : -1;

	if (copy < 0)
		return;
	dup2(copy, STDIN_FILENO);
	close(copy);
}
