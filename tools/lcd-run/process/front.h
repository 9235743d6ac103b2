/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PROCESS_FRONT_H
#define AUXLCD_LCD_RUN_PROCESS_FRONT_H

#include <linux/kernel.h>
#include <sys/types.h>

__noreturn void die_likewise(int status);
int front_fork_or_die(void);
void front_restore_signals(void);
void front_forget_signals(void);
void front_become_witness(char **argv);
void front_serve(int *front, pid_t program);
void front_dismiss(int *front, int status);

#endif
