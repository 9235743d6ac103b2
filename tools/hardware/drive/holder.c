// SPDX-License-Identifier: GPL-2.0
/* Finds a tool's display on the running system, and borrows it if the driver has it. */

#include <stdlib.h>

#include "../../common/backpack/search.h"
#include "../../common/base/errors.h"
#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "../../common/display/words.h"
#include "../../common/system/borrow.h"
#include "../../common/system/compare.h"
#include "../../common/system/i2c-dev.h"
#include "holder.h"
#include "i2c.h"
#include "pins.h"
#include "pwm.h"

/* Returns whether the target's module is that of a display for which the kernel has a device. */
static bool is_target(const struct running_display *running, const struct target *target)
{
	struct display_config display = target->display;

	if (target->i2c_path) {
		display.bus = i2c_bus_of_path(target->i2c_path);
		display.bus_path = NULL;
	}
	return running->sysfs && is_same_hardware(&running->config, &display);
}

/* Returns the display through which a driver has the target's module, or NULL. */
const struct running_display *target_holder(const struct target *target)
{
	struct running_displays displays = running_devices_read();

	for (size_t i = 0; i < displays.count; i++)
		if (displays.list[i].driver && is_target(&displays.list[i], target))
			return &displays.list[i];
	return NULL;
}

/*
 * Returns whether the driver offers the target's module as a device, and if so fills in @device.
 * A path that is there already is kept.
 */
bool target_look_for_device(const struct target *target, struct device *device)
{
	const struct running_display *holder = target_holder(target);

	if (!holder || !holder->name)
		return false;
	if (!device->path)
		device->path = format("/dev/%s", holder->name);
	return device_look(device);
}

/* Returns whether a display of the driver's is at @address on the target's bus. */
bool target_has_holder_at(const struct target *target, int address)
{
	struct target there = *target;

	there.display.address = address;
	return target_holder(&there);
}

static int usual_address_or_die(const struct target *target)
{
	const struct hd44780_module *module = target->display.module;
	struct bus_scan scan;
	int address;

	/* The driver's displays come first, since to find those takes no access to the bus. */
	if (target_has_holder_at(target, module->address))
		return module->address;
	if (target_has_holder_at(target, module->other_address))
		return module->other_address;

	scan = scan_bus_or_die(target->i2c_path, true);
	address = scan_usual_address(&scan, module);
	if (address == BOTH_ADDRESSES)
		die("%s", describe_both_addresses(module));
	if (address == NO_ADDRESS)
		die("no backpack answers at 0x%02x or 0x%02x: check its four wires, or run %s",
		    module->address, module->other_address,
		    "\"lcd-bringup i2c\" to look at the other addresses");
	printf("Using the backpack that answers at 0x%02x.\n", address);
	return address;
}

/* Gives a module on I2C that has no address yet the one of its two usual ones that is in use. */
void target_find_address_or_die(struct target *target)
{
	if (!target->i2c_path || target_has_address(target))
		return;
	target->display.address = usual_address_or_die(target);
	display_mark_given(&target->display, &target->display.address);
}

static int contrast_now(const struct running_display *display)
{
	const char *value = NULL;

	if (display->name)
		value = read_value(format("/sys/class/misc/%s", display->name), "contrast");
	return value ? (int)strtol(value, NULL, 10) : display->config.settings[SETTING_CONTRAST];
}

/* The driver stops its PWM channels as it lets go, which would leave nothing to see. */
static void run_pwm_or_die(const struct display_config *display, int contrast)
{
	struct pwm pwm;

	if (display->contrast_pwm != NO_GPIO) {
		pwm = pwm_open_or_die(display->contrast_pwm, CONTRAST_PERIOD_NS);
		pwm_set_or_die(&pwm, 100 - contrast);
	}
	if (display->light_pwm != NO_GPIO) {
		pwm = pwm_open_or_die(display->light_pwm, LIGHT_PERIOD_NS);
		pwm_set_or_die(&pwm, display->light_active_low ? 0 : 100);
	}
}

/* With --chip, the same number may be a line of another chip than the driver's. */
static bool is_busy_or_die(const struct target *target)
{
	struct pins pins = {};

	if (target->i2c_path)
		return i2c_is_held_or_die(target);
	return !target->gpio_chip || pin_is_the_drivers_or_die(&pins, target, SIGNAL_E);
}

static void refuse_borrowed_or_die(const struct target *target)
{
	struct running_displays displays = running_devices_read();

	for (size_t i = 0; i < displays.count; i++) {
		const char *fault = display_loan_fault(&displays.list[i]);

		if (fault && !target->gpio_chip && is_target(&displays.list[i], target))
			die("%s", fault);
	}
}

/* If the driver has the target's module, takes it from the driver until the program ends. */
void target_borrow_or_die(const struct target *target)
{
	const struct running_display *holder = target_holder(target);
	int contrast;

	if (!holder)
		refuse_borrowed_or_die(target);
	if (!holder || !is_busy_or_die(target))
		return;

	contrast = contrast_now(holder);
	display_borrow_or_die(holder);
	if (holder->name)
		printf("/dev/%s is borrowed from the driver until this ends.\n", holder->name);
	run_pwm_or_die(&holder->config, contrast);
}
