/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_REQUEST_H
#define AUXLCD_LCD_SETUP_CONFIG_REQUEST_H

#include "../../common/config/boot-files.h"
#include "options.h"

/**
 * struct request - the change that the user asks for
 * @file: the one to change
 * @old: the display as that has it so far. Its overlay and label tell its lines from others'.
 * @new: the display as it is to be
 */
struct request {
	const struct config_file *file;
	struct display_config old;
	struct display_config new;
};

struct display_config request_display_or_die(const struct boot_files *boot,
					     const struct display_args *args);
void request_assume_label(const struct boot_files *boot, struct display_config *display);
struct request request_read_or_die(struct boot_files *boot, const struct setup_options *options);
void request_tell_dropped(const struct request *request);

#endif
