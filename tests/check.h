/* SPDX-License-Identifier: GPL-2.0 */
/* cmocka, with the headers that it needs first. */
#ifndef AUXLCD_TESTS_CHECK_H
#define AUXLCD_TESTS_CHECK_H

#include <errno.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define assert_fails(call, error) do {		\
	errno = 0;				\
	assert_true((call) == -1);		\
	assert_int_equal(errno, error);		\
} while (0)

#endif
