// SPDX-License-Identifier: GPL-2.0
/* Takes a module's lines on the header, and drives them as a bus for the driver's controller. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/base/clock.h"
#include "../../common/base/errors.h"
#include "../../common/base/numbers.h"
#include "../../common/base/signals.h"
#include "../../common/base/strutils.h"
#include "../../common/display/wiring.h"
#include "../advice/reload.h"
#include "pins.h"

/* Longer than any set-up or hold time, and than the E cycle. */
#define STEP_NS		1200

/* Returns the path of the chip that --chip names: by its path, its name or its number. */
static char *chip_path(const char *name)
{
	long number;

	if (strchr(name, '/'))
		return format("%s", name);
	if (parse_integer(name, &number))
		return format("/dev/gpiochip%s", name);
	return format("/dev/%s", name);
}

static void open_chip_or_die(struct pins *pins, const char *name)
{
	char *path;

	if (pins->chip)
		return;

	path = chip_path(name ?: "gpiochip*");
	pins->chip = name ? chip_open(path) : chip_open_header();
	if (!pins->chip && errno == EACCES)
		die("no permission for %s: join the group gpio, or use sudo", path);
	if (!pins->chip && !name)
		die("no Raspberry Pi header among the GPIO chips: name one with --chip");
	if (!pins->chip)
		die("%s is no GPIO chip (%m): gpiodetect lists them", path);
	free(path);
}

static const char *holder_or_die(const struct pins *pins, const struct target *target,
				 enum signal signal)
{
	const char *holder = line_holder(pins->chip, target->display.pins[signal]);

	if (!holder)
		die("the chip %s has no line %d for %s (%m): check the pin and --chip",
		    chip_label(pins->chip), target->display.pins[signal], signal_name(signal));
	return holder;
}

/* Returns whether auxlcd's driver holds the GPIO of one of the target's signals. */
bool pin_is_the_drivers_or_die(struct pins *pins, const struct target *target, enum signal signal)
{
	open_chip_or_die(pins, target->gpio_chip);
	return !strcmp(holder_or_die(pins, target, signal), DRIVER_CONSUMER);
}

static void all_free_or_die(const struct pins *pins, const struct target *target,
			    unsigned int signals)
{
	const char *advice = "stop that user, or choose other pins";
	char *busy = NULL;

	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		const char *holder;

		if (!(signals & BIT(signal)))
			continue;
		holder = holder_or_die(pins, target, signal);
		if (!*holder)
			continue;

		append(&busy, "%s%s holds GPIO %d (%s)", busy ? ", " : "", holder,
		       target->display.pins[signal], signal_name(signal));
		if (!strcmp(holder, DRIVER_CONSUMER))
			advice = "choose other pins, or " HELD_ADVICE;
	}
	if (busy)
		die("%s: %s", busy, advice);
}

/* A Pi 5 posts its writes. The read returns only when the pin has really moved. */
static void settle(const struct pins *pins, enum signal signal)
{
	line_get(pins->lines[signal]);
	for (u64 end = now_ns() + STEP_NS; now_ns() < end;)
		;
}

/* Lowers E and R/W, and gives all the lines back. It runs on the way out, so it cannot fail. */
static void let_go(void *data)
{
	struct pins *pins = data;

	for (enum signal signal = SIGNAL_E; signal <= SIGNAL_RW; signal++) {
		if (!pins->lines[signal])
			continue;
		line_set_mode(pins->lines[signal], LINE_LOW);
		settle(pins, signal);
	}
	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		if (pins->lines[signal])
			line_release(pins->lines[signal]);
		pins->lines[signal] = NULL;
	}
}

static enum line_mode resting_mode(const struct target *target, enum signal signal)
{
	if (signal == SIGNAL_LIGHT && !target->display.light_active_low)
		return LINE_HIGH;
	return LINE_LOW;
}

/*
 * Takes those of the mask @signals that are wired, sets them low and lights the backlight. No pin
 * moves until all are ours. E and R/W are lowered again when the program ends.
 */
void pins_take_or_die(struct pins *pins, const struct target *target, unsigned int signals)
{
	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (target->display.pins[signal] == NO_GPIO)
			signals &= ~BIT(signal);

	open_chip_or_die(pins, target->gpio_chip);
	all_free_or_die(pins, target, signals);
	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		if (!(signals & BIT(signal)))
			continue;
		pins->lines[signal] = line_request(pins->chip, target->display.pins[signal]);
		if (!pins->lines[signal])
			die("cannot take %s (%m): gpioinfo shows who has it",
			    wiring_describe(&target->display, signal));
	}

	at_end(let_go, pins);
	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		/* No line rests in this mode, so each one is really set. */
		pins->modes[signal] = LINE_PULLED_UP;
		pin_set_or_die(pins, signal, resting_mode(target, signal));
	}
}

/* Sets a signal's line, and waits until the pin has moved. Does nothing if it is not taken. */
void pin_set_or_die(struct pins *pins, enum signal signal, enum line_mode mode)
{
	if (!pins->lines[signal] || pins->modes[signal] == mode)
		return;
	if (line_set_mode(pins->lines[signal], mode))
		die("cannot set %s: %m", signal_name(signal));
	pins->modes[signal] = mode;
	settle(pins, signal);
}

/* Drives a signal high or low, as pin_set_or_die() does. */
void pin_drive_or_die(struct pins *pins, enum signal signal, bool high)
{
	pin_set_or_die(pins, signal, high ? LINE_HIGH : LINE_LOW);
}

/* Returns whether a signal's line, which must have been taken, is high. */
bool pin_get_or_die(const struct pins *pins, enum signal signal)
{
	int level = line_get(pins->lines[signal]);

	if (level < 0)
		die("cannot read %s: %m", signal_name(signal));
	return level;
}

/* Sets all of the data lines alike. */
void pins_set_data_or_die(struct pins *pins, enum line_mode mode)
{
	for (enum signal signal = SIGNAL_DB0; signal < SIGNALS; signal++)
		pin_set_or_die(pins, signal, mode);
}

/* Returns the signal that carries a bit of the bus. On a 4-bit bus, bit 0 is DB4. */
static enum signal data_signal(const struct pins *pins, unsigned int bit)
{
	enum signal lowest = pins->bus.width == 8 ? SIGNAL_DB0 : SIGNAL_DB4;

	return lowest + bit;
}

/* Raises E of the controllers in the mask @chips, once they are ready, and lowers the others'. */
static void set_enable_or_die(struct pins *pins, unsigned int chips)
{
	if (chips) {
		sleep_until(pins->next_strobe);
		die_if_interrupted();
		pins->before_strobe = now_ns();
	}
	pin_drive_or_die(pins, SIGNAL_E, chips & BIT(0));
	pin_drive_or_die(pins, SIGNAL_E2, chips & BIT(1));
	pins->last_strobe = now_ns();
}

static void bus_write_or_die(struct lcd_bus *bus, unsigned int chips, bool rs, u8 value)
{
	struct pins *pins = container_of(bus, struct pins, bus);

	pin_set_or_die(pins, SIGNAL_RW, LINE_LOW);
	pin_drive_or_die(pins, SIGNAL_RS, rs);
	for (unsigned int bit = 0; bit < bus->width; bit++)
		pin_drive_or_die(pins, data_signal(pins, bit), value & BIT(bit));
	set_enable_or_die(pins, chips);
	set_enable_or_die(pins, 0);
}

static u8 bus_read_or_die(struct lcd_bus *bus, unsigned int number, bool rs, u8 wanted)
{
	struct pins *pins = container_of(bus, struct pins, bus);
	u8 value = 0;

	pins_set_data_or_die(pins, pins->read_bias);
	pin_set_or_die(pins, SIGNAL_RW, LINE_HIGH);
	pin_drive_or_die(pins, SIGNAL_RS, rs);
	set_enable_or_die(pins, BIT(number));
	for (unsigned int bit = 0; bit < bus->width; bit++)
		if (pin_get_or_die(pins, data_signal(pins, bit)))
			value |= BIT(bit);
	set_enable_or_die(pins, 0);
	return value;
}

static void bus_wait(struct lcd_bus *bus, u32 ns)
{
	struct pins *pins = container_of(bus, struct pins, bus);

	pins->next_strobe = max(pins->next_strobe, pins->last_strobe + ns);
}

static int bus_flush(struct lcd_bus *bus)
{
	struct pins *pins = container_of(bus, struct pins, bus);

	sleep_until(pins->next_strobe);
	pins->last_strobe = now_ns();
	return 0;
}

/* Takes all of the target's lines, and returns the bus for the driver's controller code. */
struct lcd_bus *pins_bus_or_die(struct pins *pins, const struct target *target)
{
	pins_take_or_die(pins, target, BIT(SIGNALS) - 1);
	pins->ops = (struct lcd_bus_ops){
		.write = bus_write_or_die,
		.wait = bus_wait,
		.flush = bus_flush,
	};
	pins->bus.ops = &pins->ops;
	pins->bus.width = pins->lines[SIGNAL_DB0] ? 8 : 4;
	pins->bus.chips = pins->lines[SIGNAL_E2] ? 2 : 1;
	return &pins->bus;
}

/* Lets the bus read, with the pull @bias on the data lines. Until then it never raises R/W. */
void pins_allow_reads(struct pins *pins, enum line_mode bias)
{
	pins->ops.read = bus_read_or_die;
	pins->read_bias = bias;
}
