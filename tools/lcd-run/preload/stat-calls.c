// SPDX-License-Identifier: GPL-2.0
/*
 * Catches the calls that look at a path, so that a program finds the files of a preview. Their
 * names and types differ between machines and between versions of the C library. But all their
 * other arguments are words, which need only be passed on.
 */

#include "next.h"

#include "previewed.h"

typedef long path_first(const char *path, long a, long b, long c);
typedef int path_second(int first, const char *path, long a, long b, long c);

#define PATH_FIRST(name)								\
	CATCHES path_first caught_##name __asm__(#name);				\
	long caught_##name(const char *path, long a, long b, long c)			\
	{										\
		return NEXT_AS(path_first *, name)(previewed_stand_in(path), a, b, c);	\
	}

#define PATH_SECOND(name)									\
	CATCHES path_second caught_##name __asm__(#name);					\
	int caught_##name(int first, const char *path, long a, long b, long c)			\
	{											\
		return NEXT_AS(path_second *, name)(first, previewed_stand_in(path), a, b, c);	\
	}

PATH_FIRST(access)
PATH_FIRST(eaccess)
PATH_FIRST(euidaccess)
PATH_FIRST(stat)
PATH_FIRST(stat64)
PATH_FIRST(__stat64_time64)
PATH_FIRST(lstat)
PATH_FIRST(lstat64)
PATH_FIRST(__lstat64_time64)
PATH_FIRST(getxattr)
PATH_FIRST(lgetxattr)
PATH_FIRST(listxattr)
PATH_FIRST(llistxattr)

PATH_SECOND(faccessat)
PATH_SECOND(fstatat)
PATH_SECOND(fstatat64)
PATH_SECOND(__fstatat64_time64)
PATH_SECOND(statx)

/* Programs that were built before glibc 2.33 call these, with a version before the path. */
PATH_SECOND(__xstat)
PATH_SECOND(__xstat64)
PATH_SECOND(__lxstat)
PATH_SECOND(__lxstat64)
