/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PRELOAD_BUS_H
#define AUXLCD_LCD_RUN_PRELOAD_BUS_H

#include <linux/types.h>
#include <sys/types.h>

bool is_bus_path(const char *path);
int bus_open(const char *path, int flags);
bool is_bus_ioctl(int fd, unsigned long request);
int bus_ioctl(int fd, unsigned long request, void *argument);
ssize_t bus_read(int fd, void *bytes, size_t count);
ssize_t bus_write(int fd, const void *bytes, size_t count);

#endif
