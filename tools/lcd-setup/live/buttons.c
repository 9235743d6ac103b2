// SPDX-License-Identifier: GPL-2.0
/* Whether the kernel's own drivers have the buttons and the knob of a display that runs. */

#include <string.h>

#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "buttons.h"

/* Returns the first button that is wired and does not work, or BUTTONS. */
static enum button first_dead(const struct running_display *running)
{
	enum button button;

	for (button = 0; button < BUTTONS; button++)
		if (running->config.buttons[button] != NO_GPIO &&
		    !running_button_works(running, button))
			break;
	return button;
}

/* Has the kernel try those that do not work, since their pins may have become free. */
void buttons_probe_again(const struct running_display *running)
{
	for (enum button button = 0; button < BUTTONS; button++) {
		const char *device = running_button_device(running, button);

		if (device && !running_button_works(running, button))
			write_value(device, "subsystem/drivers_probe", "%s",
				    strrchr(device, '/') + 1);
	}
}

/* Returns whether it has buttons, and a driver from before an upgrade that knows of none. */
bool buttons_are_ignored(const struct running_display *running)
{
	enum button button = first_dead(running);

	return button != BUTTONS && !running_button_device(running, button);
}

/* Returns why a button or the knob does not work, or NULL. */
const char *buttons_fault(const struct running_display *running)
{
	enum button button = first_dead(running);
	bool is_knob = button >= BUTTON_KNOB_A;

	if (button == BUTTONS)
		return NULL;
	if (buttons_are_ignored(running))
		return "the driver that runs is too old for buttons: reboot";
	return format("the kernel's driver %s is missing, or a pin of the %s is taken: see dmesg",
		      is_knob ? "rotary_encoder" : "gpio_keys", is_knob ? "knob" : "buttons");
}
