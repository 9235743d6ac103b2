// SPDX-License-Identifier: GPL-2.0
/* Small files, as in sysfs. A failure leaves its cause in errno. */

#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"
#include "strutils.h"

static int open_in(const char *dir, const char *name, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	return open(path, flags | O_CLOEXEC);
}

/* Returns a file's first line, which lasts until the next call; or NULL. */
const char *read_value(const char *dir, const char *name)
{
	int fd = open_in(dir, name, O_RDONLY);
	static char value[256];
	ssize_t length;

	if (fd < 0)
		return NULL;
	length = read(fd, value, sizeof(value) - 1);
	close(fd);
	if (length < 0)
		return NULL;

	value[length] = '\0';
	value[strcspn(value, "\n")] = '\0';
	return value;
}

/* The same as a new string. It is NULL too if there is no @dir. */
char *copy_value(const char *dir, const char *name)
{
	const char *value = dir ? read_value(dir, name) : NULL;

	return value ? format("%s", value) : NULL;
}

/* Reads up to @size bytes from the start of a file. Returns how many, which is 0 on a failure. */
size_t read_bytes(const char *dir, const char *name, void *bytes, size_t size)
{
	int fd = open_in(dir, name, O_RDONLY);
	ssize_t length;

	if (fd < 0)
		return 0;
	length = read(fd, bytes, size);
	close(fd);
	return length < 0 ? 0 : length;
}

/* Writes to a file that exists, and returns whether that succeeded. */
bool write_value(const char *dir, const char *name, const char *format, ...)
{
	int fd = open_in(dir, name, O_WRONLY);
	char value[PATH_MAX];
	va_list args;
	bool written;

	if (fd < 0)
		return false;
	va_start(args, format);
	vsnprintf(value, sizeof(value), format, args);
	va_end(args);
	written = write(fd, value, strlen(value)) >= 0;
	close(fd);
	return written;
}

/* Returns the first path under @dir that matches a shell pattern, as a new string; or NULL. */
char *first_match(const char *dir, const char *pattern)
{
	char path[PATH_MAX], *match = NULL;
	glob_t found;

	snprintf(path, sizeof(path), "%s/%s", dir, pattern);
	if (!glob(path, 0, NULL, &found))
		match = format("%s", found.gl_pathv[0]);
	globfree(&found);
	return match;
}

/* Returns whether any path under @dir matches a shell pattern. */
bool has_match(const char *dir, const char *pattern)
{
	char *match = first_match(dir, pattern);
	bool found = match;

	free(match);
	return found;
}
