/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PRELOAD_PREVIEWED_H
#define AUXLCD_LCD_RUN_PRELOAD_PREVIEWED_H

#include <sys/types.h>

#include "message.h"

const char *previewed_name(int folder, const char *path, char name[MESSAGE_BYTES_MAX]);
const char *previewed_stand_in(const char *path);
int previewed_open(const char *name, int flags);
int previewed_snapshot(int fd);
ssize_t previewed_read(int fd, void *bytes, size_t count, int offset);
int previewed_seek(int fd, long long offset, int whence);
int previewed_sync(int fd, bool paints);

#endif
