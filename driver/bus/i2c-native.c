// SPDX-License-Identifier: GPL-2.0
/*
 * The bus of a controller that is on I2C itself. A control byte holds RS, and says whether one byte
 * follows or all the rest of the transfer. The controller never holds the bus back, so its waits
 * are made of the bytes between: one in a run, two in pairs, and three across transfers.
 */

#include <linux/kernel.h>

#include "i2c-native.h"

#define CONTROL_ONE	0x80
#define CONTROL_RS	0x40

static struct lcd_serial *to_serial(struct lcd_bus *bus)
{
	return container_of(bus, struct lcd_serial, bus);
}

static void send_queue(struct lcd_serial *serial)
{
	struct lcd_link *link = serial->link;

	/* The AiP31068's libraries never end with data whose control byte promises another. */
	if (!serial->in_run && serial->queued >= 2 &&
	    serial->queue[serial->queued - 2] & CONTROL_RS)
		serial->queue[serial->queued - 2] = CONTROL_RS;

	if (serial->queued && !serial->error)
		serial->error = link->ops->send(link, serial->queue, serial->queued);
	serial->queued = 0;
	serial->in_run = false;
}

static void serial_write(struct lcd_bus *bus, unsigned int chips, bool rs, u8 value)
{
	struct lcd_serial *serial = to_serial(bus);
	struct lcd_link *link = serial->link;
	unsigned int room = min(SERIAL_QUEUE, link->ops->longest(link));
	unsigned int needs = serial->in_run ? 1 : 2;

	if ((serial->in_run && !rs) || serial->queued + needs > room ||
	    serial->owed_ns > needs * link->byte_ns)
		send_queue(serial);
	if (serial->error)
		return;
	if (serial->owed_ns > 3 * link->byte_ns)
		link->ops->sleep(serial->owed_ns - 3 * link->byte_ns);

	if (!serial->in_run) {
		serial->in_run = rs && serial->owed_ns <= link->byte_ns;
		serial->queue[serial->queued++] = (serial->in_run ? 0 : CONTROL_ONE) |
						  (rs ? CONTROL_RS : 0);
	}
	serial->queue[serial->queued++] = value;
	serial->owed_ns = 0;
}

static void serial_wait(struct lcd_bus *bus, u32 ns)
{
	struct lcd_serial *serial = to_serial(bus);

	serial->owed_ns = max(serial->owed_ns, ns);
}

static int serial_flush(struct lcd_bus *bus)
{
	struct lcd_serial *serial = to_serial(bus);
	int error;

	send_queue(serial);
	error = serial->error;
	serial->error = 0;
	return error;
}

/* A lone control byte, so that the wait for power-on counts only from when the chip is there. */
static void serial_refresh(struct lcd_bus *bus)
{
	struct lcd_serial *serial = to_serial(bus);

	send_queue(serial);
	serial->queue[serial->queued++] = 0;
	send_queue(serial);
}

static const struct lcd_bus_ops serial_ops = {
	.write = serial_write,
	.wait = serial_wait,
	.flush = serial_flush,
	.refresh = serial_refresh,
};

/* @serial is zeroed. After a run of data, an instruction needs a new transfer. */
void lcd_serial_init(struct lcd_serial *serial, struct lcd_link *link)
{
	serial->bus = (struct lcd_bus){ &serial_ops, .width = 8, .chips = 1, .slow_rs = true };
	serial->link = link;
}
