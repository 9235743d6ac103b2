// SPDX-License-Identifier: GPL-2.0
/* The bus behind an 8-bit port expander: strobes and waits become a stream of bytes. */

#include <linux/kernel.h>

#include "backpack.h"

/* A longer wait is slept, so that others can use the I2C bus. */
#define PADDING_MAX_NS		500000
#define BLUE			0xffU

/* The usual one comes first. The driver never raises R/W. */
static const struct lcd_backpack_wiring pcf8574_wirings[] = {
	{ "common", .rs = 0, .rw = 1, .enable = 2, .db4 = 4, .light = 3 },
	{ "lcm1602", .rs = 0, .rw = 1, .enable = 2, .db4 = 4, .light = 3, .light_active_low = 1 },
	{ "mjkdz", .rs = 6, .rw = 5, .enable = 4, .db4 = 0, .light = 7, .light_active_low = 1 },
	{ "lcdxio", .rs = 4, .rw = 5, .enable = 6, .db4 = 0, .light = 7, .light_active_low = 1 },
};

/* Returns one of the ways in which a PCF8574 is wired to its module, or NULL past the last. */
const struct lcd_backpack_wiring *lcd_backpack_at(unsigned int index)
{
	return index < ARRAY_SIZE(pcf8574_wirings) ? &pcf8574_wirings[index] : NULL;
}

/* Returns the name of lcd_backpack_at(@index), or NULL past the last. */
const char *lcd_backpack_choice(unsigned int index)
{
	return index < ARRAY_SIZE(pcf8574_wirings) ? pcf8574_wirings[index].name : NULL;
}

static struct lcd_backpack *to_backpack(struct lcd_bus *bus)
{
	return container_of(bus, struct lcd_backpack, bus);
}

/*
 * Sends the queue in as many transfers as the link needs. Returns 0 or a negative errno. For a chip
 * with registers, the latch's number starts each transfer, in the place of a byte that has been
 * sent.
 */
static int stream(struct lcd_backpack *backpack)
{
	const struct lcd_expander *expander = backpack->wiring.expander;
	struct lcd_link *link = backpack->link;
	unsigned int head = expander ? 1 : 0;
	int ret = expander ? expander->check(link) : 0;
	unsigned int sent = 0;

	while (!ret && sent < backpack->queued) {
		unsigned int count = min(backpack->queued - sent, link->ops->longest(link) - head);
		u8 *bytes = &backpack->queue[1 + sent - head];

		if (expander)
			bytes[0] = expander->latch;
		ret = link->ops->send(link, bytes, head + count);
		sent += count;
	}
	return ret;
}

static void send_queue(struct lcd_backpack *backpack)
{
	if (backpack->queued && !backpack->error)
		backpack->error = stream(backpack);
	backpack->queued = 0;
}

static void put(struct lcd_backpack *backpack, u8 port)
{
	if (backpack->queued == BACKPACK_QUEUE)
		send_queue(backpack);
	backpack->queue[++backpack->queued] = port;
	backpack->port = port;
}

/* Passes a byte's time with E low. */
static void idle(struct lcd_backpack *backpack, u8 port)
{
	put(backpack, port);
	backpack->owed_ns -= min(backpack->owed_ns, backpack->link->byte_ns);
}

/*
 * Brings the port to a known state, unless it is in one. Power-on or a broken transfer can leave E
 * high, and it must fall alone.
 */
static void regain_port(struct lcd_backpack *backpack)
{
	const struct lcd_expander *expander = backpack->wiring.expander;
	struct lcd_link *link = backpack->link;
	u8 light = BIT(backpack->wiring.light);
	int port;

	if (backpack->port_known || backpack->error)
		return;

	if (expander)
		port = expander->set_up(link, backpack->port & light, backpack->colour);
	else
		port = link->ops->receive(link, NO_REGISTER);
	if (port < 0) {
		backpack->error = port;
		return;
	}
	put(backpack, (port & ~light & ~BIT(backpack->wiring.enable)) | (backpack->port & light));
	put(backpack, backpack->port & light);
	backpack->port_known = true;
}

static u8 data_bits(const struct lcd_backpack_wiring *wiring, u8 nibble)
{
	u8 bits = 0;

	for (int line = 0; line < 4; line++)
		if (nibble & BIT(line))
			bits |= BIT(wiring->db4 + (wiring->data_downwards ? -line : line));
	return bits;
}

static void backpack_write(struct lcd_bus *bus, unsigned int chips, bool rs, u8 value)
{
	struct lcd_backpack *backpack = to_backpack(bus);
	const struct lcd_backpack_wiring *wiring = &backpack->wiring;
	u8 port = (backpack->port & BIT(wiring->light)) | rs << wiring->rs |
		  data_bits(wiring, value);

	regain_port(backpack);
	if (backpack->error)
		return;

	if (backpack->owed_ns > PADDING_MAX_NS) {
		send_queue(backpack);
		backpack->link->ops->sleep(backpack->owed_ns);
		backpack->owed_ns = 0;
	}
	/* RS is set up before E rises; data need only be there when it falls. */
	if (!backpack->queued || (port ^ backpack->port) & BIT(wiring->rs))
		idle(backpack, port);
	while (backpack->owed_ns > backpack->link->byte_ns)
		idle(backpack, port);

	put(backpack, port | BIT(wiring->enable));
	put(backpack, port);
	backpack->owed_ns = 0;
}

static void backpack_wait(struct lcd_bus *bus, u32 ns)
{
	struct lcd_backpack *backpack = to_backpack(bus);

	backpack->owed_ns = max(backpack->owed_ns, ns);
}

static int backpack_flush(struct lcd_bus *bus)
{
	struct lcd_backpack *backpack = to_backpack(bus);
	int error;

	send_queue(backpack);
	error = backpack->error;
	backpack->error = 0;
	if (error)
		backpack->port_known = false;
	return error;
}

static void backpack_refresh(struct lcd_bus *bus)
{
	struct lcd_backpack *backpack = to_backpack(bus);

	send_queue(backpack);
	backpack->port_known = false;
}

/*
 * Leaves the expander as other programs expect it. A chip that is not as it was set up may be
 * another, and is left alone.
 */
static void backpack_hand_back(struct lcd_bus *bus)
{
	struct lcd_backpack *backpack = to_backpack(bus);
	const struct lcd_expander *expander = backpack->wiring.expander;

	if (!expander->check(backpack->link))
		expander->hand_back(backpack->link);
}

/* Records @colour, and sets the light's bit for the next state of the port. */
static void note_colour(struct lcd_backpack *backpack, u32 colour)
{
	const struct lcd_backpack_wiring *wiring = &backpack->wiring;
	bool on = backpack->bus.has_colour ? colour & BLUE : colour;

	backpack->colour = colour;
	if (on != wiring->light_active_low)
		backpack->port |= BIT(wiring->light);
	else
		backpack->port &= ~BIT(wiring->light);
}

static int backpack_set_light(struct lcd_bus *bus, u32 colour)
{
	struct lcd_backpack *backpack = to_backpack(bus);

	note_colour(backpack, colour);
	regain_port(backpack);
	put(backpack, backpack->port);
	send_queue(backpack);
	if (bus->has_colour && !backpack->error)
		backpack->error = backpack->wiring.expander->set_colour(backpack->link, colour);
	return backpack_flush(bus);
}

static int backpack_read_keys(struct lcd_bus *bus)
{
	struct lcd_backpack *backpack = to_backpack(bus);

	return backpack->wiring.expander->read_keys(backpack->link);
}

/*
 * Sets up @backpack, which is zeroed, as the bus behind the expander at @link. The backlight starts
 * on.
 */
void lcd_backpack_init(struct lcd_backpack *backpack, struct lcd_link *link,
		       const struct lcd_backpack_wiring *wiring)
{
	const struct lcd_expander *expander = wiring->expander;

	backpack->ops = (struct lcd_bus_ops){
		.write = backpack_write,
		.wait = backpack_wait,
		.flush = backpack_flush,
		.refresh = expander ? backpack_refresh : NULL,
		.hand_back = expander ? backpack_hand_back : NULL,
		.set_light = backpack_set_light,
		.read_keys = expander && expander->read_keys ? backpack_read_keys : NULL,
	};
	backpack->bus = (struct lcd_bus){
		.ops = &backpack->ops,
		.width = 4,
		.chips = 1,
		.slow_rs = true,
		.has_colour = expander && expander->set_colour,
	};
	backpack->link = link;
	backpack->wiring = *wiring;
	note_colour(backpack, LCD_WHITE);
}
