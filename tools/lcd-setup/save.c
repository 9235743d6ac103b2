// SPDX-License-Identifier: GPL-2.0
/* config.txt as a file: where it is, and how to replace it so that a power cut does no harm. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "setup.h"

#define CONFIG_SIZE_MAX	(64 << 20)

/* Before Bookworm it was in /boot. Where there is a firmware folder, that is the place. */
char *store_find(const char *root)
{
	char *path = format("%s/boot/firmware/config.txt", root);
	char *older = format("%s/boot/config.txt", root);
	bool use_older = access(path, F_OK) && !access(older, F_OK);

	free(use_older ? path : older);
	return use_older ? older : path;
}

/* Returns why the file cannot be used, or NULL. Its text is kept until the program ends. */
const char *store_read(const char *path, struct config *config)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	const char *fault = NULL;
	struct stat status;
	char *text = NULL;

	if (fd < 0)
		return errno == ENOENT ? "it does not exist: is the boot partition mounted?" :
					 strerror(errno);

	if (fstat(fd, &status) || !S_ISREG(status.st_mode) || status.st_size > CONFIG_SIZE_MAX)
		fault = "it is not a plain file of a sensible size: name another with --config";
	else
		text = calloc(1, status.st_size + 1);
	if (!fault && (!text || read(fd, text, status.st_size) != status.st_size))
		fault = "it cannot be read to its end: check the partition";
	close(fd);

	if (!fault)
		fault = config_parse(config, text, status.st_size);
	if (fault)
		free(text);
	return fault;
}

/* Until the program ends, against another run of it. Returns the file's directory, open. */
int store_lock(const char *path)
{
	char *real = realpath(path, NULL);
	int directory = real ? open(dirname(real), O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;

	flock(directory, LOCK_EX);
	free(real);
	return directory;
}

static __noreturn void die_unchanged(const char *path)
{
	die("%s is left as it was (%m): %s", path,
	    errno == EROFS ? "remount its partition with \"mount -o remount,rw\"" :
	    errno == ENOSPC || errno == EDQUOT ? "free some space on its partition" :
	    errno == EACCES || errno == EPERM ? "use sudo" : "check its partition");
}

/* Returns the name of a new file beside @path, or NULL. */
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

/* Both files are whole on the disk before either takes its name. */
void store_write_or_die(const char *path, int directory, const struct config *old,
			const char *text, size_t size)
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
