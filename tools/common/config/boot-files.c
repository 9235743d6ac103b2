// SPDX-License-Identifier: GPL-2.0
/* Reads config.txt, with the files that it includes. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../base/strutils.h"
#include "boot-files.h"

/* Raspberry Pi OS ships one of about 1 kB. */
#define CONFIG_SIZE_MAX	(1024L * 1024)

/* Returns the path of config.txt on the system at @root, as a new string. */
char *boot_config_path(const char *root)
{
	char *path = format("%s/boot/firmware/config.txt", root);
	char *before_bookworm = format("%s/boot/config.txt", root);

	if (access(path, F_OK) && !access(before_bookworm, F_OK)) {
		free(path);
		return before_bookworm;
	}
	free(before_bookworm);
	return path;
}

/* Each of these two returns why the file cannot be used, or NULL. Its text is never freed. */
static const char *read_open_file(int fd, struct config *config)
{
	struct stat status;
	const char *fault;
	char *text;

	if (fstat(fd, &status) || !S_ISREG(status.st_mode))
		return "it is not a plain file: name another with --config";
	if (status.st_size > CONFIG_SIZE_MAX)
		return "it is larger than 1 MB: is it the right file?";

	text = allocate(status.st_size + 1);
	if (read(fd, text, status.st_size) == status.st_size)
		fault = config_parse(config, text, status.st_size);
	else
		fault = "it cannot be read to its end: check the partition";
	if (fault)
		free(text);
	return fault;
}

static const char *read_file(const char *path, struct config *config)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	const char *fault;

	if (fd < 0 && errno == ENOENT)
		return "it does not exist: is the boot partition mounted?";
	if (fd < 0)
		return strerror(errno);

	fault = read_open_file(fd, config);
	close(fd);
	return fault;
}

/*
 * Reads the file at @file's path. Returns why it cannot be used, or NULL. Where there is no plain
 * file, it is empty, as the firmware would find it.
 */
const char *config_file_read_optional(struct config_file *file)
{
	struct stat status;

	if (stat(file->path, &status) || !S_ISREG(status.st_mode))
		return config_parse(&file->config, "", 0);
	return read_file(file->path, &file->config);
}

/* Returns the file's entry; or NULL if it cannot be used, with the first such fault noted. */
static struct config_file *add_included_file(struct boot_files *boot, const char *path)
{
	struct config_file *file = &boot->files[boot->count];
	const char *fault;

	/* The limit ends the walk through files that include each other. */
	if (boot->count == BOOT_FILES_MAX)
		return NULL;

	file->path = path;
	fault = config_file_read_optional(file);
	if (fault) {
		if (!boot->include_fault)
			boot->include_fault = format("it includes %s, and %s", path, fault);
		return NULL;
	}
	boot->count++;
	return file;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static void add_lines(struct boot_files *boot, const struct config_file *file)
{
	struct config *whole = &boot->whole;

	for (size_t i = 0; i < file->config.count; i++) {
		struct config_line line = file->config.lines[i];
		struct config_file *included;

		if (line.kind == LINE_OTHER)
			continue;
		line.filter = file->filter ?: line.filter;
		whole->lines = grow_array(whole->lines, whole->count + 1, sizeof(line));
		whole->lines[whole->count++] = line;

		if (line.kind != LINE_INCLUDE)
			continue;
		included = add_included_file(boot, format("%s/%s", boot->dir, line.value));
		if (included) {
			included->filter = line.filter;
			add_lines(boot, included);
		}
	}
}

/*
 * Reads the config.txt at @path. Returns NULL, or why it cannot be relied on. @boot then has only
 * the files that could be read.
 */
const char *boot_files_read(struct boot_files *boot, const char *path)
{
	const char *fault;

	*boot = (struct boot_files){
		.dir = dirname(format("%s", path)),
		.files = { { .path = path } },
		.count = 1,
	};
	fault = read_file(path, &boot->files[0].config);
	add_lines(boot, &boot->files[0]);
	return fault ?: boot->include_fault;
}
