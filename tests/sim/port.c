// SPDX-License-Identifier: GPL-2.0
/* Checks the edges on a 6800 bus against a datasheet's limits. */

#include "port.h"

void port_require(struct port *port, bool condition, const char *breach)
{
	if (condition)
		return;
	port->breaches++;
	port->last_breach = breach;
}

/* Pins that move together with E count as having moved first. */
enum edge port_set_pins(struct port *port, const struct port_limits *limits, u64 now,
			struct pins pins)
{
	struct pins old = port->pins;

	port->pins = pins;
	if (pins.rs != old.rs || pins.rw != old.rw) {
		port_require(port, !old.e && now >= port->fell + limits->hold, "address hold");
		port->address_moved = now;
	}
	if (pins.data != old.data && !pins.rw) {
		port_require(port, now >= port->fell + limits->hold, "data hold");
		port->data_moved = now;
	}
	if (pins.rw && (!old.rw || (pins.e && !old.e)))
		port_require(port, !pins.driven, "both sides drive the data lines");

	if (pins.e == old.e)
		return EDGE_NONE;
	if (pins.e) {
		port_require(port, now >= port->rose + limits->cycle, "E cycle");
		port_require(port, now >= port->fell + limits->low, "E low");
		port_require(port, now >= port->address_moved + limits->address_setup,
			     "address set-up");
		port->rose = now;
		return EDGE_RISING;
	}
	port_require(port, now >= port->rose + limits->high, "E high");
	port_require(port, pins.rw || now >= port->data_moved + limits->data_setup, "data set-up");
	port->fell = now;
	return EDGE_FALLING;
}
