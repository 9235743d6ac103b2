/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_PROGRAMS_H
#define AUXLCD_COMMON_BASE_PROGRAMS_H

#include <linux/types.h>

char *program_path(const char *name);
bool has_program(const char *name);
bool run_program(const char *const argv[]);
char *describe_process(const char *root, long pid);

#endif
