// SPDX-License-Identifier: GPL-2.0
/* Advice for a user who has unloaded the driver to run a tool. */

#include <unistd.h>

#include "../../common/system/running.h"
#include "reload.h"

static bool has_display_for_driver(void)
{
	struct running_displays displays = running_displays_read("");

	for (size_t i = 0; i < displays.count; i++) {
		const struct running_display *display = &displays.list[i];

		if (display->sysfs && !display->stock && overlays[display->config.overlay].driver)
			return true;
	}
	return false;
}

/* Prints the command that loads the driver, if it is not loaded and a display waits for it. */
void say_how_to_reload(void)
{
	if (access("/sys/module/auxlcd", F_OK) && has_display_for_driver())
		puts("To give the display back to the driver, run: sudo modprobe auxlcd");
}
