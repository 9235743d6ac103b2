/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_LOAD_H
#define AUXLCD_TOOLS_LOAD_H

#include "../common/boot-files.h"
#include "../common/running.h"

/**
 * struct outcome - where a display stands after lcd-setup has done what it can
 * @running: the display, if it now runs as config.txt has it; or NULL
 * @fault: or else why it does not, with the cure; or NULL if it only needs a reboot
 * @differences: a sentence on what that reboot will change, or NULL
 */
struct outcome {
	const struct running_display *running;
	const char *fault;
	const char *differences;
};

struct outcome load_display_or_die(const struct boot_files *boot,
				   const struct display_config *display);
void print_outcome_or_die(const struct outcome *outcome);

#endif
