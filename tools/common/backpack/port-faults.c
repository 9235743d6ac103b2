// SPDX-License-Identifier: GPL-2.0
/* The test of the lines, between a PCF8574 and a module that answers reads. */

#include <string.h>

#include "../base/strutils.h"
#include "line-test.h"
#include "port-faults.h"

/* The lines that a backpack has besides its light, each with its pin on the module. */
static const char *const names[SIGNALS] = {
	[SIGNAL_RS] = "RS (pin 4 of the module)",
	[SIGNAL_RW] = "R/W (pin 5 of the module)",
	[SIGNAL_E] = "E (pin 6 of the module)",
	[SIGNAL_DB4] = "DB4 (pin 11 of the module)", "DB5 (pin 12 of the module)",
		       "DB6 (pin 13 of the module)", "DB7 (pin 14 of the module)",
};

/* Returns the port's bit for one of those lines, or 0 for another. */
static u8 port_bit(const struct lcd_backpack_wiring *wiring, enum signal signal)
{
	if (signal == SIGNAL_RS)
		return BIT(wiring->rs);
	if (signal == SIGNAL_RW)
		return BIT(wiring->rw);
	if (signal == SIGNAL_E)
		return BIT(wiring->enable);
	return signal >= SIGNAL_DB4 ? BIT(wiring->db4 + signal - SIGNAL_DB4) : 0;
}

/* Returns the mask of the signals on those @bits. The light is none: its transistor can hold it. */
static unsigned int signals_of(const struct lcd_backpack_wiring *wiring, u8 bits)
{
	unsigned int signals = 0;

	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (bits & port_bit(wiring, signal))
			signals |= BIT(signal);
	return signals;
}

/* Describes a line whose bit of the port is stuck @high or @low. Returns NULL if there is none. */
const char *backpack_stuck_line(const struct lcd_backpack_wiring *wiring, u8 high, u8 low)
{
	if (signals_of(wiring, high))
		return format(STUCK_HIGH, names[__builtin_ctz(signals_of(wiring, high))]);
	if (signals_of(wiring, low))
		return format(STUCK_LOW, names[__builtin_ctz(signals_of(wiring, low))]);
	return NULL;
}

static unsigned int pulled_down_or_die(void *lines, enum signal held)
{
	struct backpack_port *port = lines;

	backpack_set_or_die(port, ~(BIT(port->wiring->enable) | port_bit(port->wiring, held)));
	return signals_of(port->wiring, port->latch & ~backpack_levels_or_die(port));
}

/* Such a line seems stuck low, until E rises. */
static const char *find_short_to_enable_or_die(struct backpack_port *port)
{
	unsigned int low = pulled_down_or_die(port, SIGNAL_E);

	if (!low)
		return NULL;
	backpack_set_or_die(port, 0xff);
	low &= signals_of(port->wiring, backpack_levels_or_die(port));
	backpack_set_or_die(port, ~BIT(port->wiring->enable));
	return low ? format(SHORTED, names[__builtin_ctz(low)], names[SIGNAL_E]) : NULL;
}

/* A module that drives its lines although R/W is low would fight with every write. */
static bool always_drives_or_die(struct backpack_port *port)
{
	u8 high = 0x0f;

	for (unsigned int i = 0; i < 2; i++) {
		high &= backpack_strobe_or_die(port, backpack_data_mask(port->wiring));
		backpack_pause_after_strobe(i);
	}
	return high != 0x0f;
}

/*
 * Tests each line and the memory of text, once no line is stuck high. Returns the first fault with
 * its cure, or NULL. E is low before and after.
 */
const char *backpack_find_fault_or_die(struct backpack_port *port)
{
	struct line_test test = {
		.controller = backpack_controller(port, true),
		.lines = port,
		.open_cure = "solder that pin of the backpack again",
		.pulled_down = pulled_down_or_die,
	};
	const char *fault;

	memcpy(test.names, names, sizeof(names));
	fault = find_short_to_enable_or_die(port) ?: find_short_or_die(&test);
	if (fault)
		return fault;
	if (always_drives_or_die(port))
		return describe_open_line(&test, SIGNAL_RW);
	return find_module_fault_or_die(&test);
}
