/* SPDX-License-Identifier: GPL-2.0 */
/* The simulated board's first panel, for programs in the guest. */
#ifndef AUXLCD_GUEST_SIM_H
#define AUXLCD_GUEST_SIM_H

#include <stddef.h>

/* Each ends the program if it fails. Text is valid until the next call. */
const char *sim_read(const char *file);
const char *sim_glass(void);
const char *sim_state(const char *key);
long long sim_number(const char *key);
void write_file(const char *path, const char *text);
void sim_control(const char *command);
long long now_ns(void);

#endif
