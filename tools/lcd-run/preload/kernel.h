/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PRELOAD_KERNEL_H
#define AUXLCD_LCD_RUN_PRELOAD_KERNEL_H

#include <errno.h>
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The calls that this library catches, as it makes them itself. */
#define kernel_open(path, flags)	((int)syscall(SYS_openat, AT_FDCWD, path, flags, 0))
#define kernel_ioctl(fd, request, arg)	((int)syscall(SYS_ioctl, fd, request, arg))

/* Returns what a system call does when it fails with @error. */
static inline int failure(int error)
{
	errno = error;
	return -1;
}

#endif
