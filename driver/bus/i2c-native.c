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

static struct lcd_i2c_native *to_native(struct lcd_bus *bus)
{
	return container_of(bus, struct lcd_i2c_native, bus);
}

static void send_pending(struct lcd_i2c_native *native)
{
	struct lcd_link *link = native->link;

	/* The AiP31068's libraries never end with data whose control byte promises another. */
	if (!native->in_run && native->queued >= 2 &&
	    native->queue[native->queued - 2] & CONTROL_RS)
		native->queue[native->queued - 2] = CONTROL_RS;

	if (native->queued && !native->error)
		native->error = link->ops->send(link, native->queue, native->queued);
	native->queued = 0;
	native->in_run = false;
}

static void native_write(struct lcd_bus *bus, unsigned int chips, bool rs, u8 value)
{
	struct lcd_i2c_native *native = to_native(bus);
	struct lcd_link *link = native->link;
	unsigned int room = min(NATIVE_QUEUE, link->ops->longest(link));
	unsigned int needs = native->in_run ? 1 : 2;

	if ((native->in_run && !rs) || native->queued + needs > room ||
	    native->owed_ns > needs * link->byte_ns)
		send_pending(native);
	if (native->error)
		return;
	if (native->owed_ns > 3 * link->byte_ns)
		link->ops->sleep(native->owed_ns - 3 * link->byte_ns);

	if (!native->in_run) {
		u8 control = rs ? CONTROL_RS : 0;

		native->in_run = rs && native->owed_ns <= link->byte_ns;
		if (!native->in_run)
			control |= CONTROL_ONE;
		native->queue[native->queued++] = control;
	}
	native->queue[native->queued++] = value;
	native->owed_ns = 0;
}

static void native_wait(struct lcd_bus *bus, u32 ns)
{
	struct lcd_i2c_native *native = to_native(bus);

	native->owed_ns = max(native->owed_ns, ns);
}

static int native_flush(struct lcd_bus *bus)
{
	struct lcd_i2c_native *native = to_native(bus);
	int error;

	send_pending(native);
	error = native->error;
	native->error = 0;
	return error;
}

/* Sends a lone control byte, so that the wait for power-on counts from when the chip is there. */
static void native_refresh(struct lcd_bus *bus)
{
	struct lcd_i2c_native *native = to_native(bus);

	send_pending(native);
	native->queue[native->queued++] = 0;
	send_pending(native);
}

static const struct lcd_bus_ops native_ops = {
	.write = native_write,
	.wait = native_wait,
	.flush = native_flush,
	.refresh = native_refresh,
};

/* Sets up @native, which is zeroed, as the bus of the controller at @link. */
void lcd_i2c_native_init(struct lcd_i2c_native *native, struct lcd_link *link)
{
	native->bus = (struct lcd_bus){
		.ops = &native_ops,
		.width = 8,
		.chips = 1,
		.slow_rs = true,	/* an instruction after data needs a new transfer */
	};
	native->link = link;
}
