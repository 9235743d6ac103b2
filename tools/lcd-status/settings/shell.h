/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_STATUS_SETTINGS_SHELL_H
#define AUXLCD_LCD_STATUS_SETTINGS_SHELL_H

#include <linux/kernel.h>

#define DEFAULT_CONFIG		"/etc/default/lcd-status"
#define DEFAULT_PAGE_DIR	"/etc/lcd-status.d"

enum setting {
	PAGES, PAGE_SECONDS, PAGE_TIMEOUT, PAGE_REPEAT, PAGE_DIR, NIGHT, ON_ENTER, LCD_DEVICE,
	/* The text of the file, if it defines pages as shell functions. */
	PAGE_FUNCTIONS,
	SETTING_COUNT
};

bool shell_has_read(void);
__noreturn void shell_read_and_die(const char *config, char **argv);
const char *shell_take(enum setting setting);
const char *setting_name(enum setting setting);

#endif
