/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_DRIVER_STATE_H
#define AUXLCD_TOOLS_DRIVER_STATE_H

#include "../common/running.h"

char *kernel_release(const char *root);
void driver_installed_or_die(const char *root);
void st7528_driver_installed_or_die(const char *root);
__noreturn void die_of_missing_device(const char *root, enum overlay overlay,
				      const struct running_display *running);

#endif
