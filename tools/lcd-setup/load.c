// SPDX-License-Identifier: GPL-2.0
/* Loads a display's overlay into the running system, so that it needs no reboot. */

#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../common/running.h"
#include "driver-state.h"
#include "load.h"

#define PATIENCE_MS	5000
#define LOOK_MS		100

/* Runs a program, and returns whether it succeeded. */
static bool run(char *const argv[])
{
	int status = 1;
	pid_t child;

	fflush(stdout);
	if (!posix_spawnp(&child, argv[0], NULL, NULL, argv, environ))
		waitpid(child, &status, 0);
	return !status;
}

/* dtoverlay cannot replace what the firmware loaded, and leaves a PWM's references unresolved. */
static bool can_load(const struct display_config *display)
{
	struct running_displays displays = running_displays_read("");

	for (size_t i = 0; i < displays.count; i++) {
		const struct running_display *running = &displays.list[i];
		enum overlay overlay = running->stock ? display->overlay : running->config.overlay;

		if (display_is_named(display, overlay, running->config.label))
			return false;
	}
	return display->overlay != OVERLAY_TFT && !display_has_pwm(display);
}

/* Runs Raspberry Pi's dtoverlay, and returns whether that succeeded. */
static bool run_dtoverlay(const struct display_config *display)
{
	char *argv[2 + PARAMETERS_MAX + 1] = { "dtoverlay" };

	argv[1] = (char *)overlays[display->overlay].name;
	for (unsigned int i = 0; i < display->given_count; i++)
		argv[2 + i] = (char *)display->given[i].word;
	if (!run(argv))
		return false;

	/* It is udev that loads the driver, and gives the device its group. */
	run((char *[]){ "udevadm", "settle", NULL });
	return true;
}

/* Loads the display if it can. It ends with its device, the cause, or the need to reboot. */
void load_display_or_die(const struct display_config *display)
{
	const struct running_display *running = NULL;

	if (!can_load(display) || !run_dtoverlay(display)) {
		puts("Reboot for it to take effect.");
		return;
	}

	for (int ms = 0; ms < PATIENCE_MS; ms += LOOK_MS) {
		struct running_displays displays = running_displays_read("");

		running = running_display_find(&displays, display->overlay, display->label);
		if (running && running->name) {
			printf("/dev/%s is ready. Try: echo Hello > /dev/%s\n", running->name,
			       running->name);
			return;
		}
		usleep(LOOK_MS * 1000);
	}
	die_of_missing_device("", display->overlay, running);
}
