// SPDX-License-Identifier: GPL-2.0
/* Makes the running system agree with config.txt if it can, and says how that ended. */

#include <string.h>
#include <unistd.h>

#include "../common/compare.h"
#include "../common/errors.h"
#include "../common/files.h"
#include "../common/programs.h"
#include "../common/strutils.h"
#include "device-state.h"
#include "driver-state.h"
#include "load.h"
#include "overlay-file.h"

#define PATIENCE_MS	5000
#define LOOK_MS		100

/* It looks afresh at each call. */
static const struct running_display *find_running(const struct display_config *display)
{
	struct running_displays displays = running_displays_read("");

	return running_counterpart(&displays, display);
}

/* A reboot is promised only if it will find both the overlay and the driver. */
static struct outcome after_reboot_or_die(const struct boot_files *boot, enum overlay overlay,
					  const char *differences)
{
	const char *fault = overlay_file_fault_or_die(boot, overlay);

	if (!fault && overlays[overlay].driver && !driver_is_installed_for_any_kernel("", overlay))
		fault = driver_fault("", overlay);
	return (struct outcome){ .fault = fault, .differences = differences };
}

/* Returns whether a node that is loaded rules out a new one for @display. */
static bool is_in_the_way(const struct running_display *running,
			  const struct display_config *display)
{
	const struct display_config *runs = &running->config;

	if (running->stock)
		return !strcmp(runs->label ?: "", display->label ?: "");
	if (is_in_same_place(display, running))
		return true;

	/* On I2C a node's name has its address, so one that found no chip can stay beside it. */
	return display_is_named(runs, display->overlay, display->label) &&
	       (running->name || display->overlay != OVERLAY_I2C);
}

/* dtoverlay cannot replace what the firmware loaded, and leaves a PWM's references unresolved. */
static bool can_load(const struct display_config *display)
{
	struct running_displays displays = running_displays_read("");

	for (size_t i = 0; i < displays.count; i++)
		if (is_in_the_way(&displays.list[i], display))
			return false;
	return display->overlay != OVERLAY_TFT && !display_has_pwm(display);
}

/* Runs Raspberry Pi's dtoverlay, and returns whether that succeeded. */
static bool run_dtoverlay(const struct display_config *display)
{
	const char *argv[2 + PARAMETERS_MAX + 1] = { "dtoverlay", overlays[display->overlay].name };

	for (unsigned int i = 0; i < display->given_count; i++)
		argv[2 + i] = display->given[i].word;
	return run_program(argv);
}

/* It is udev that loads a driver, and gives the device its group. */
static void wait_for_udev(void)
{
	run_program((const char *[]){ "udevadm", "settle", NULL });
}

/* Has the driver probe a device again, as after a loose wire has been mended. */
static void probe_again(const struct running_display *running)
{
	enum overlay overlay = running->config.overlay;
	const char *driver = overlays[overlay].driver;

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

	for (int ms = 0; ms < PATIENCE_MS && !(running && running->sysfs); ms += LOOK_MS) {
		usleep(LOOK_MS * 1000);
		running = find_running(display);
	}
	return running;
}

/* @running is the display's node, as config.txt has it. */
static struct outcome start(const struct display_config *display,
			    const struct running_display *running)
{
	const char *fault;

	if (running->sysfs && !running->name) {
		probe_again(running);
		running = find_running(display) ?: running;
	}

	if (running->name)
		fault = device_file_fault("", running->name) ?: device_bus_fault(running);
	else
		fault = binding_fault("", display->overlay, running);
	return (struct outcome){ .running = fault ? NULL : running, .fault = fault };
}

/* Loads the display's overlay if that is still to do and can be done, and has its driver bind. */
struct outcome load_display_or_die(const struct boot_files *boot,
				   const struct display_config *display)
{
	const struct running_display *running = find_running(display);
	const char *differences = running ? describe_differences(display, running) : NULL;

	if (running && !differences && display->overlay != OVERLAY_TFT)
		return start(display, running);
	if (!can_load(display) || overlay_file_fault_or_die(boot, display->overlay) ||
	    !run_dtoverlay(display))
		return after_reboot_or_die(boot, display->overlay, differences);

	wait_for_udev();
	running = wait_for_device(display);
	if (!running)
		return after_reboot_or_die(boot, display->overlay, NULL);
	return start(display, running);
}

/* Ends lcd-setup's output with the device and its screen, the cause, or the need for a reboot. */
void print_outcome_or_die(const struct outcome *outcome)
{
	const struct running_display *running = outcome->running;

	if (outcome->fault)
		die("%s", outcome->fault);
	if (running) {
		printf("/dev/%s is ready. Try: echo Hello > /dev/%s\n", running->name,
		       running->name);
		print_expected_screen(running);
		return;
	}

	if (outcome->differences)
		puts(outcome->differences);
	puts("Reboot for it to take effect.");
}
