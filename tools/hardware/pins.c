// SPDX-License-Identifier: GPL-2.0
/* Takes a module's lines on the header, and drives them as a bus for the driver's controller. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../common/clock.h"
#include "../common/signals.h"
#include "direct.h"

/* Longer than any set-up or hold time, and than the E cycle. */
#define STEP_NS		1200

static struct gpiod_chip *chip_or_die(const char *name)
{
	const char *folder = name && strchr(name, '/') ? "" : "/dev/";
	struct gpiod_chip *chip;
	long number;
	char *path;

	if (name && parse_integer(name, &number))
		folder = "/dev/gpiochip";
	path = format("%s%s", folder, name ?: "gpiochip*");
	chip = name ? chip_open(path) : chip_open_header();
	if (!chip && errno == EACCES)
		die("no permission for %s: join the group gpio, or use sudo", path);
	if (!chip && !name)
		die("no Raspberry Pi header among the GPIO chips: name one with --chip");
	if (!chip)
		die("%s is no GPIO chip (%m): gpiodetect lists them", path);
	free(path);
	return chip;
}

static const char *holder_of(const struct pins *pins, const struct wiring *wiring,
			     enum signal signal)
{
	const char *holder = line_holder(pins->chip, wiring_pin(wiring, signal));

	if (!holder)
		die("the chip %s has no line %d for %s (%m): check the pin and --chip",
		    chip_label(pins->chip), wiring_pin(wiring, signal), signal_name(signal));
	return holder;
}

bool pin_is_the_drivers(struct pins *pins, const struct wiring *wiring, enum signal signal)
{
	pins->chip = pins->chip ?: chip_or_die(wiring->chip);
	return !strcmp(holder_of(pins, wiring, signal), DRIVER_CONSUMER);
}

static void all_free_or_die(const struct pins *pins, const struct wiring *wiring,
			    unsigned int signals)
{
	bool driver = false;
	char busy[900] = "";

	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		const char *holder = signals & BIT(signal) ? holder_of(pins, wiring, signal) : "";
		size_t length = strlen(busy);

		if (*holder)
			snprintf(busy + length, sizeof(busy) - length, "%s%s holds GPIO %d (%s)",
				 length ? ", " : "", holder, wiring_pin(wiring, signal),
				 signal_name(signal));
		driver |= !strcmp(holder, DRIVER_CONSUMER);
	}
	if (*busy)
		die("%s: %s", busy, driver ? UNLOAD : "stop that user, or choose other pins");
}

/* A Pi 5 posts its writes. The read returns only when the pin has really moved. */
static void settle(const struct pins *pins, enum signal signal)
{
	line_get(pins->lines[signal]);
	for (u64 end = now_ns() + STEP_NS; now_ns() < end;)
		;
}

/* On the way out, so it cannot fail. */
static void lower_e_and_rw(void *data)
{
	const struct pins *pins = data;

	for (enum signal signal = SIGNAL_E; signal <= SIGNAL_RW; signal++) {
		if (!pins->lines[signal])
			continue;
		line_set_mode(pins->lines[signal], LINE_LOW);
		settle(pins, signal);
	}
}

static enum line_mode resting_mode(const struct wiring *wiring, enum signal signal)
{
	return signal == SIGNAL_LIGHT && !overlay_number(&wiring->use, "bl_active_low") ?
	       LINE_HIGH : LINE_LOW;
}

/* Those of the mask that are wired. No pin moves until all are ours. */
void pins_take_or_die(struct pins *pins, const struct wiring *wiring, unsigned int signals)
{
	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (wiring_pin(wiring, signal) == UNSET)
			signals &= ~BIT(signal);

	pins->chip = pins->chip ?: chip_or_die(wiring->chip);
	all_free_or_die(pins, wiring, signals);
	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		if (signals & BIT(signal))
			pins->lines[signal] = line_request(pins->chip, wiring_pin(wiring, signal));
		if (signals & BIT(signal) && !pins->lines[signal])
			die("cannot take %s (%m): gpioinfo shows who has it",
			    wiring_describe(wiring, signal));
	}

	at_end(lower_e_and_rw, pins);
	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		pins->modes[signal] = LINE_PULLED_UP;
		pin_set(pins, signal, resting_mode(wiring, signal));
	}
}

/* A signal that is not wired is left out. */
void pin_set(struct pins *pins, enum signal signal, enum line_mode mode)
{
	if (!pins->lines[signal] || pins->modes[signal] == mode)
		return;
	if (line_set_mode(pins->lines[signal], mode))
		die("cannot set %s: %m", signal_name(signal));
	pins->modes[signal] = mode;
	settle(pins, signal);
}

bool pin_get(const struct pins *pins, enum signal signal)
{
	int level = line_get(pins->lines[signal]);

	if (level < 0)
		die("cannot read %s: %m", signal_name(signal));
	return level;
}

void pins_set_data(struct pins *pins, enum line_mode mode)
{
	for (enum signal signal = SIGNAL_DB0; signal < SIGNALS; signal++)
		pin_set(pins, signal, mode);
}

static void set_enable(struct pins *pins, unsigned int chips)
{
	if (chips) {
		sleep_until(pins->next_strobe);
		die_if_interrupted();
		pins->before_strobe = now_ns();
	}
	pin_set(pins, SIGNAL_E, chips & 1);
	pin_set(pins, SIGNAL_E2, chips >> 1);
	pins->last_strobe = now_ns();
}

static void bus_write(struct lcd_bus *bus, unsigned int chips, bool rs, u8 value)
{
	struct pins *pins = container_of(bus, struct pins, bus);

	pin_set(pins, SIGNAL_RW, LINE_LOW);
	pin_set(pins, SIGNAL_RS, rs);
	for (unsigned int bit = 0; bit < bus->width; bit++)
		pin_set(pins, SIGNALS - bus->width + bit, value >> bit & 1);
	set_enable(pins, chips);
	set_enable(pins, 0);
}

static u8 bus_read(struct lcd_bus *bus, unsigned int number, bool rs, u8 wanted)
{
	struct pins *pins = container_of(bus, struct pins, bus);
	u8 value = 0;

	pins_set_data(pins, pins->read_bias);
	pin_set(pins, SIGNAL_RW, LINE_HIGH);
	pin_set(pins, SIGNAL_RS, rs);
	set_enable(pins, BIT(number));
	for (unsigned int bit = 0; bit < bus->width; bit++)
		value |= pin_get(pins, SIGNALS - bus->width + bit) << bit;
	set_enable(pins, 0);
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

struct lcd_bus *pins_bus_or_die(struct pins *pins, const struct wiring *wiring)
{
	pins_take_or_die(pins, wiring, BIT(SIGNALS) - 1);
	pins->ops = (struct lcd_bus_ops){ bus_write, .wait = bus_wait, .flush = bus_flush };
	pins->bus.ops = &pins->ops;
	pins->bus.width = pins->lines[SIGNAL_DB0] ? 8 : 4;
	pins->bus.chips = pins->lines[SIGNAL_E2] ? 2 : 1;
	return &pins->bus;
}

/* Until this is called, the bus never raises R/W. */
void pins_allow_reads(struct pins *pins, enum line_mode bias)
{
	pins->ops.read = bus_read;
	pins->read_bias = bias;
}
