/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_LIVE_DRIVER_STATE_H
#define AUXLCD_LCD_SETUP_LIVE_DRIVER_STATE_H

#include "../../common/system/running.h"

char *kernel_release(const char *root);
bool driver_is_loaded(const char *root, enum overlay overlay);
const char *driver_fault(const char *root, enum overlay overlay);
bool driver_is_installed_for_any_kernel(const char *root, enum overlay overlay);
const char *binding_fault(const char *root, enum overlay overlay,
			  const struct running_display *running);

#endif
