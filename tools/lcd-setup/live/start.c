// SPDX-License-Identifier: GPL-2.0
/* Takes a display whose node is in the running tree the rest of the way to a device that works. */

#include <string.h>
#include <unistd.h>

#include "../../common/base/files.h"
#include "../../common/base/programs.h"
#include "../../common/base/strutils.h"
#include "../../common/system/compare.h"
#include "../../common/system/pwm-chip.h"
#include "buttons.h"
#include "device-state.h"
#include "driver-state.h"
#include "start.h"

#define PATIENCE_MS	5000
#define LOOK_MS		100

/* Returns what runs under the name of @display on this system, or NULL. It looks afresh. */
const struct running_display *find_running(const struct display_config *display)
{
	struct running_displays displays = running_displays_read("");

	return running_counterpart(&displays, display);
}

/* Waits for udev, if there is one. It is what loads a driver, and gives the device its group. */
void wait_for_udev(void)
{
	run_program((const char *[]){ "udevadm", "settle", NULL });
}

/* Has the driver probe a device again, as after a loose wire has been mended. */
static void probe_again(const struct running_display *running)
{
	enum overlay overlay = running->config.overlay;
	const char *driver = overlays[overlay].driver;

	/* A tool that was killed has left the display's channels exported. */
	if (running->config.contrast_pwm != NO_GPIO)
		pwm_unexport(running->config.contrast_pwm);
	if (running->config.light_pwm != NO_GPIO)
		pwm_unexport(running->config.light_pwm);

	if (!driver_is_loaded("", overlay) && !driver_fault("", overlay))
		run_program((const char *[]){ "modprobe", driver, NULL });
	write_value(running->sysfs, format("subsystem/drivers/%s/bind", driver), "%s",
		    strrchr(running->sysfs, '/') + 1);
	wait_for_udev();
}

/* The driver of a bus that an overlay has just switched on takes a moment to make the device. */
static const struct running_display *wait_for_device(const struct display_config *display)
{
	const struct running_display *running = find_running(display);

	for (int ms = 0; ms < PATIENCE_MS && running && !running->sysfs; ms += LOOK_MS) {
		usleep(LOOK_MS * 1000);
		running = find_running(display);
	}
	return running;
}

/* Has the driver bind the node of @display, unless it has already, and returns how that ended. */
struct outcome start_display(const struct display_config *display)
{
	const struct running_display *running;
	const char *fault;

	wait_for_udev();
	running = wait_for_device(display);
	if (!running)
		return (struct outcome){ .reboot_reason = "the kernel did not take the overlay" };

	if (running->sysfs && !running->name) {
		probe_again(running);
		running = find_running(display) ?: running;
	}

	if (!running->name)
		return (struct outcome){ .fault = binding_fault("", display->overlay, running) };
	if (buttons_are_ignored(running))
		return (struct outcome){ .reboot_reason = "the driver that runs is too old" };

	buttons_probe_again(running);
	fault = device_file_fault("", running->name) ?: device_bus_fault(running);
	fault = fault ?: buttons_fault(running);
	return (struct outcome){ .running = fault ? NULL : running, .fault = fault };
}
