/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_FILES_H
#define AUXLCD_COMMON_BASE_FILES_H

#include <linux/kernel.h>

const char *read_value(const char *dir, const char *name);
char *copy_value(const char *dir, const char *name);
size_t read_bytes(const char *dir, const char *name, void *bytes, size_t size);
__printf(3, 4) bool write_value(const char *dir, const char *name, const char *format, ...);
char *first_match(const char *dir, const char *pattern);
bool has_match(const char *dir, const char *pattern);

#endif
