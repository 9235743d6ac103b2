// SPDX-License-Identifier: GPL-2.0
/* Replaces config.txt in a way that a power cut cannot harm. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "save.h"

/* Keeps other runs of lcd-setup out until this one ends. Returns the file's directory, open. */
int save_lock(const char *path)
{
	char *real = realpath(path, NULL);
	int directory = real ? open(dirname(real), O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;

	flock(directory, LOCK_EX);
	free(real);
	return directory;
}

static const char *cure_for(int error)
{
	switch (error) {
	case EROFS:
		return "remount its partition with \"mount -o remount,rw\"";
	case ENOSPC:
	case EDQUOT:
		return "free some space on its partition";
	case EACCES:
	case EPERM:
		return "use sudo";
	default:
		return "check its partition";
	}
}

static __noreturn void die_unchanged(const char *path)
{
	die("%s is left as it was (%m): %s", path, cure_for(errno));
}

/* Writes a new file beside @path, with the owner and mode of @like. Returns its name, or NULL. */
static char *write_beside(const char *path, const struct stat *like, const char *text, size_t size)
{
	char *name = format("%s.XXXXXX", path);
	int fd = mkstemp(name);
	bool written;
	int error;

	if (fd >= 0) {
		/* FAT has neither owners nor modes. */
		(void)!fchown(fd, like->st_uid, like->st_gid);
		fchmod(fd, like->st_mode & ALLPERMS);
		errno = ENOSPC;
		written = write(fd, text, size) == (ssize_t)size && !fsync(fd);
		if (!close(fd) && written)
			return name;
		error = errno;
		unlink(name);
		errno = error;
	}
	free(name);
	return NULL;
}

/*
 * Gives the file at @path the new @text, and keeps the @old beside it as a backup. Both are whole
 * on the disk before either takes its name.
 */
void save_or_die(const char *path, int directory, const struct config *old, const char *text,
		 size_t size)
{
	char *real, *copy, *fresh, *backup;
	struct stat status;
	int error;

	/* The file that is included for the user need not be there yet. */
	if (access(path, F_OK) && mknod(path, S_IFREG | 0644, 0))
		die_unchanged(path);
	real = realpath(path, NULL);
	if (!real || stat(real, &status) || access(real, W_OK))
		die_unchanged(path);

	backup = format("%s" BACKUP_SUFFIX, real);
	copy = write_beside(real, &status, old->text, old->size);
	fresh = copy ? write_beside(real, &status, text, size) : NULL;
	if (!fresh || rename(copy, backup) || rename(fresh, real)) {
		error = errno;
		unlink(copy ?: "");
		unlink(fresh ?: "");
		errno = error;
		die_unchanged(path);
	}
	fsync(directory);
	free(real);
	free(copy);
	free(fresh);
	free(backup);
}
