// SPDX-License-Identifier: GPL-2.0
/*
 * A PCF8574's port, one state at a time, and a bus through it that can read the module. A 1 in the
 * port is only a weak pull-up, so the module can pull that pin down, and a read gives the levels.
 */

#include <string.h>

#include "../../../driver/hd44780/clones.h"
#include "../base/clock.h"
#include "../base/errors.h"
#include "../system/i2c-dev.h"
#include "port.h"

/* About half the slowest rated oscillator, so that a slow clone is not taken for a faulty one. */
#define CLOCK_KHZ	100
#define LONGEST_NS	4500000		/* any instruction at that clock, or the first of all */
#define SHORT_NS	120000		/* any but clear and home */

static int checked_or_die(int ret)
{
	if (ret < 0)
		die("the backpack stopped answering (%s): check its supply, SDA and SCL",
		    strerror(-ret));
	return ret;
}

/* Returns the bits of the port that carry DB4 to DB7. */
u8 backpack_data_mask(const struct lcd_backpack_wiring *wiring)
{
	return 0x0f << wiring->db4;
}

/* Writes a byte to the port. */
void backpack_set_or_die(struct backpack_port *port, u8 latch)
{
	checked_or_die(i2c_write_byte(port->fd, latch));
	port->latch = latch;
}

/* Returns the levels of the port's pins. */
u8 backpack_levels_or_die(const struct backpack_port *port)
{
	return checked_or_die(i2c_read_byte(port->fd));
}

/* Returns the state of the port with the backlight on and every other line low. */
static u8 rest_state(const struct lcd_backpack_wiring *wiring)
{
	return wiring->light_active_low ? 0 : BIT(wiring->light);
}

/* Sets the port's bits of @lines, and then raises E. */
static void raise_enable_or_die(struct backpack_port *port, u8 lines)
{
	u8 latch = rest_state(port->wiring) | lines;

	if (latch != port->latch)
		backpack_set_or_die(port, latch);
	backpack_set_or_die(port, latch | BIT(port->wiring->enable));
}

static void lower_enable_or_die(struct backpack_port *port)
{
	backpack_set_or_die(port, port->latch & ~BIT(port->wiring->enable));
}

/* Pulses E with the port's bits of @lines set. Returns the levels of DB4 to DB7 meanwhile. */
u8 backpack_strobe_or_die(struct backpack_port *port, u8 lines)
{
	u8 levels;

	raise_enable_or_die(port, lines);
	levels = backpack_levels_or_die(port);
	lower_enable_or_die(port);
	return levels >> port->wiring->db4 & 0x0f;
}

/*
 * Waits for the module after one of a run of like strobes. With what came before the run, the first
 * ones may make a clear or a home.
 */
void backpack_pause_after_strobe(unsigned int strobes_before)
{
	sleep_until(now_ns() + (strobes_before < 4 ? LONGEST_NS : SHORT_NS));
}

/* Lowers each of the module's lines, and lights the backlight. E must be low already. */
void backpack_rest_or_die(struct backpack_port *port)
{
	backpack_set_or_die(port, rest_state(port->wiring));
}

static struct backpack_port *to_port(struct lcd_bus *bus)
{
	return container_of(bus, struct backpack_port, bus);
}

static void bus_write_or_die(struct lcd_bus *bus, unsigned int chips, bool rs, u8 value)
{
	struct backpack_port *port = to_port(bus);

	raise_enable_or_die(port, rs << port->wiring->rs | value << port->wiring->db4);
	lower_enable_or_die(port);
}

static u8 bus_read_or_die(struct lcd_bus *bus, unsigned int chip, bool rs, u8 mask)
{
	struct backpack_port *port = to_port(bus);
	const struct lcd_backpack_wiring *wiring = port->wiring;
	u8 lines = rs << wiring->rs | BIT(wiring->rw) | backpack_data_mask(wiring);

	return backpack_strobe_or_die(port, lines) & mask;
}

static void bus_wait(struct lcd_bus *bus, u32 ns)
{
	sleep_until(now_ns() + ns);
}

static int bus_flush(struct lcd_bus *bus)
{
	return 0;
}

/* Returns the module's controller, on the port's bus. Unless @can_read, R/W stays low. */
struct hd44780 backpack_controller(struct backpack_port *port, bool can_read)
{
	static const struct lcd_bus_ops writing = {
		.write = bus_write_or_die, .wait = bus_wait, .flush = bus_flush,
	};
	static const struct lcd_bus_ops reading = {
		.write = bus_write_or_die, .wait = bus_wait, .flush = bus_flush,
		.read = bus_read_or_die,
	};

	port->bus = (struct lcd_bus){
		.ops = can_read ? &reading : &writing, .width = 4, .chips = 1,
	};
	return (struct hd44780){
		.bus = &port->bus, .clock_khz = CLOCK_KHZ, .clone = &hd44780_original,
	};
}
