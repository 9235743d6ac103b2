/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_CONFIG_BOOT_FILES_H
#define AUXLCD_COMMON_CONFIG_BOOT_FILES_H

#include "config-text.h"

#define BOOT_FILES_MAX	64

struct config_file {
	const char *path;
	struct config config;
	const char *filter;	/* of the line that includes it, or NULL */
};

/**
 * struct boot_files - all the settings that the Pi's firmware reads
 * @dir: the folder of config.txt
 * @files: config.txt, and then the files that are included
 * @count: how many
 * @whole: their lines that set something, in the order in which they are read. It has no text.
 * @include_fault: why the first of the included files that cannot be used is left out, or NULL
 */
struct boot_files {
	const char *dir;
	struct config_file files[BOOT_FILES_MAX];
	size_t count;
	struct config whole;
	const char *include_fault;
};

char *boot_config_path(const char *root);
const char *config_file_read_optional(struct config_file *file);
const char *boot_files_read(struct boot_files *boot, const char *path);

#endif
