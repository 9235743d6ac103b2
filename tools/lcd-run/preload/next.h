/* SPDX-License-Identifier: GPL-2.0 */
/* For the files that define functions of the C library's. It comes before any other header. */
#ifndef AUXLCD_LCD_RUN_PRELOAD_NEXT_H
#define AUXLCD_LCD_RUN_PRELOAD_NEXT_H

/* With these, the headers would rename the functions, or define them themselves. */
#undef _FILE_OFFSET_BITS
#undef _TIME_BITS
#undef _FORTIFY_SOURCE

#include <dlfcn.h>
#include <stdarg.h>
#include <sys/types.h>

/* What a program calls if it was built with _FORTIFY_SOURCE, or with 64-bit time for 32 bits. */
int __open_2(const char *path, int flags);
int __open64_2(const char *path, int flags);
int __openat_2(int folder, const char *path, int flags);
int __openat64_2(int folder, const char *path, int flags);
ssize_t __read_chk(int fd, void *bytes, size_t count, size_t room);
int __ioctl_time64(int fd, unsigned long request, ...);

/* A function that the program gets in place of the C library's. All others are hidden. */
#define CATCHES		__attribute__((visibility("default")))

/* The argument after @last. If there is none, what it gives is only passed on, and never used. */
#define OPTIONAL(last, type) ({				\
	va_list arguments;				\
	type value;					\
							\
	va_start(arguments, last);			\
	value = va_arg(arguments, type);		\
	va_end(arguments);				\
	value;						\
})

/* The function of that name which the program would have got. */
#define NEXT_AS(pointer, name) \
	({ static typeof(pointer) next; next ?: (next = dlsym(RTLD_NEXT, #name)); })
#define NEXT(name)	NEXT_AS(&(name), name)

#endif
