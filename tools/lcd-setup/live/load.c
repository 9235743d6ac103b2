// SPDX-License-Identifier: GPL-2.0
/* Makes the running system agree with config.txt if it can, and says how that ended. */

#include <string.h>

#include "../../common/base/errors.h"
#include "../../common/system/compare.h"
#include "../config/overlay-file.h"
#include "attributes.h"
#include "device-state.h"
#include "driver-state.h"
#include "dtoverlay.h"
#include "load.h"
#include "obstacles.h"
#include "replace.h"

/* A reboot is promised only if it will find the driver. */
static const char *fault_after_reboot(enum overlay overlay)
{
	if (overlays[overlay].driver && !driver_is_installed_for_any_kernel("", overlay))
		return driver_fault("", overlay);
	return NULL;
}

/* @running is what has had the display's part so far, or NULL. */
static struct outcome load_node_or_die(const struct boot_files *boot,
				       const struct display_config *display,
				       const struct running_display *running)
{
	struct outcome outcome = {
		.fault = overlay_file_fault_or_die(boot, display->overlay),
		.reboot_reason = why_only_reboot("", display),
	};

	if (!outcome.fault && !outcome.reboot_reason)
		outcome = replace_display(overlay_file_or_die(boot, display->overlay), display,
					  running);
	if (!outcome.fault && !outcome.running)
		outcome.fault = fault_after_reboot(display->overlay);
	return outcome;
}

/* Gets the display of @request running as it is described there, as far as no reboot is needed. */
struct outcome load_display_or_die(const struct boot_files *boot, const struct request *request)
{
	const struct display_config *display = &request->new;
	const struct running_display *running;
	struct running_display now;
	const char *differences;
	struct outcome outcome;

	running = find_running(display) ?: find_running(&request->old);
	if (!running || display->overlay == OVERLAY_TFT)
		return load_node_or_die(boot, display, NULL);

	if (running->name)
		attributes_update(running, &request->old, display);
	now = with_attributes("", display, running);
	differences = describe_differences(display, &now);
	if (!differences)
		return start_display(display);

	outcome = load_node_or_die(boot, display, running);
	outcome.differences = differences;
	return outcome;
}

static void ask_for_reboot(const char *reason)
{
	printf("It cannot be done now, because %s.\n", reason);
	puts("Reboot for it to take effect.");
}

/* config.txt has a display that does not work, but what it had before may still be running. */
static void tell_of_old_display(const struct request *request)
{
	const struct display_config *display = &request->new;
	const struct running_display *running;
	const char *differences, *way_back;
	struct running_display now;

	running = find_running(display) ?: find_running(&request->old);
	if (!running || !running->name)
		return;
	now = with_attributes("", display, running);
	differences = describe_differences(display, &now);
	if (!differences)
		return;

	printf("/dev/%s goes on as it was, until a reboot.\n%s\n", running->name, differences);
	way_back = describe_way_back(display, &now);
	if (way_back)
		puts(way_back);
}

/* Ends lcd-setup's output with the device and its screen, the cause, or the need for a reboot. */
void print_outcome_or_die(const struct request *request, const struct outcome *outcome)
{
	const struct running_display *running = outcome->running;

	if (outcome->fault) {
		tell_of_old_display(request);
		die("%s", outcome->fault);
	}
	if (running) {
		printf("/dev/%s is ready. Try: echo Hello > /dev/%s\n", running->name,
		       running->name);
		print_expected_screen(running);
		return;
	}

	if (outcome->differences)
		puts(outcome->differences);
	ask_for_reboot(outcome->reboot_reason);
}

static void tell_of_end(const struct running_display *ended)
{
	struct running_displays others = running_displays_read("");

	if (!ended->name) {
		puts("It is switched off, and other programs can use its hardware.");
		return;
	}

	printf("/dev/%s is gone, and other programs can use its hardware.\n", ended->name);
	if (others.count == 1 && others.list->name && !strcmp(ended->name, "lcd"))
		printf("The other display stays /dev/%s until a reboot makes it /dev/lcd.\n",
		       others.list->name);
}

/* Ends what runs of @display, or asks for a reboot. @is_changed: its lines were just taken out. */
void unload_display(const struct display_config *display, bool is_changed)
{
	const struct obstacles obstacles = obstacles_to_removing(display);
	const struct running_display *running = find_running(display);

	if (!running) {
		if (is_changed)
			puts("It was not running, so no reboot is needed.");
		return;
	}

	if (display->overlay == OVERLAY_TFT)
		ask_for_reboot("the TFT's drivers cannot be stopped");
	else if (!dtoverlay_switch_off(obstacles.nodes, obstacles.count))
		ask_for_reboot("dtoverlay could not switch the display off");
	else
		tell_of_end(running);
}
