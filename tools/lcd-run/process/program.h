/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PROCESS_PROGRAM_H
#define AUXLCD_LCD_RUN_PROCESS_PROGRAM_H

#include <linux/types.h>
#include <sys/types.h>

/**
 * struct program - the user's program, and what it has started
 * @pid: its own process, or 0 once that has ended
 * @status: as wait() gave it then
 * @is_running: it was found, and could be started
 * @has_descendants: some process of its family has yet to end
 */
struct program {
	pid_t pid;
	int status;
	bool is_running;
	bool has_descendants;
};

void program_preload_or_die(const char *secrets, bool for_preview);
void program_start_or_die(struct program *program, char **arguments, int terminal);
void program_reap(struct program *program);
void program_hang_up(void);

#endif
