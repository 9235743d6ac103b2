/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_STATUS_PAGES_CHILDREN_H
#define AUXLCD_LCD_STATUS_PAGES_CHILDREN_H

#include <linux/types.h>
#include <sys/types.h>

#define LEFTOVERS_MAX	8

/**
 * struct children - the processes that lcd-status has started. Each leads a process group.
 * @page: the program that is printing a page, or 0
 * @output: the file into which it prints, or -1
 * @action: the command of ON_ENTER, or 0
 * @leftovers: the groups of the last pages that have left something running, or 0
 * @next_leftover: the index of the oldest
 */
struct children {
	pid_t page;
	int output;
	pid_t action;
	pid_t leftovers[LEFTOVERS_MAX];
	unsigned int next_leftover;
};

void children_init(struct children *children);
bool children_start_page(struct children *children, const char *const arguments[]);
void children_kill_page(struct children *children);
void children_start_action(struct children *children, const char *command);
bool children_reap(struct children *children, int *status);
void children_end_all(struct children *children);

#endif
