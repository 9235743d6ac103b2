// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces config.txt, and keeps a backup. FAT has no journal, so a power cut in the middle of a
 * rename can lose the file. The backup is therefore whole on the disk before the file is touched.
 */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../../common/base/locks.h"
#include "../../common/base/strutils.h"
#include "save.h"

static char *folder_of(const char *path)
{
	return dirname(format("%s", path));
}

/* Waits for any other run of lcd-setup on the file, and keeps others out until this one ends. */
void save_lock(const char *path)
{
	const char *real = realpath(path, NULL);
	struct stat folder;
	int lock;

	if (!real || stat(folder_of(real), &folder))
		return;
	lock = lock_open(format("folder-%llx-%llx", (unsigned long long)folder.st_dev,
				(unsigned long long)folder.st_ino));

	/* An ordinary user, with a file of their own, locks the folder itself. */
	if (lock < 0)
		lock = open(folder_of(real), O_RDONLY | O_CLOEXEC);
	if (lock_take(lock, false))
		return;
	hint("waiting for %s, which has locked %s", lock_holder(lock), path);
	lock_take(lock, true);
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

/* Returns false if the disk has failed. Some file systems cannot sync a folder. */
static bool sync_path(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	bool failed;

	if (fd < 0)
		return true;
	failed = fsync(fd) && errno != EINVAL;
	close(fd);
	return !failed;
}

/* On FAT the folder's new entry is that of an empty file, until the file too is synced again. */
static bool sync_renamed(const char *path)
{
	return sync_path(path) && sync_path(folder_of(path));
}

/* Gives the file at @path the new @text, and keeps the @old beside it as a backup. */
void save_or_die(const char *path, const struct config *old, const char *text, size_t size)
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
	if (!fresh || rename(copy, backup) || !sync_renamed(backup) || rename(fresh, real)) {
		error = errno;
		unlink(copy ?: "");
		unlink(fresh ?: "");
		errno = error;
		die_unchanged(path);
	}
	if (!sync_renamed(real))
		die("%s may not have reached the disk (%m): %s; the old file is %s", path,
		    cure_for(errno), backup);
	free(real);
	free(copy);
	free(fresh);
	free(backup);
}
