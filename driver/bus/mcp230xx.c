// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's two boards, with Microchip's expanders. With SEQOP set, such a chip takes a stream of
 * port states as a PCF8574 does. After a power cut the same stream would run through all of its
 * registers, so IOCON is read first.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "mcp230xx.h"

/* The MCP23008's, and those of the MCP23017's port A once BANK is set. */
#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define  IOCON_BANK	0x80
#define  IOCON_SEQOP	0x20
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT_B		0x10

/* The MCP23017's, as it starts. */
#define UNBANKED_IODIRB	0x01
#define UNBANKED_IOCON	0x0a

/* Port A of the plate. The lights are lit by a low level; the clones' plain one is on bit 5. */
#define PLATE_KEYS	0x1f
#define PLATE_PLAIN	0x20
#define PLATE_RED	0x40
#define PLATE_GREEN	0x80

/* Returns 0 if @reg holds @wanted, -ECONNRESET if it does not, or the error of the read. */
static int check_register(struct lcd_link *link, u8 reg, u8 wanted)
{
	int value = link->ops->receive(link, reg);

	if (value < 0)
		return value;
	return value == wanted ? 0 : -ECONNRESET;
}

/*
 * Gives IOCON its value of power-on. A reboot does not cut the power, and Adafruit's library takes
 * BANK to be clear.
 */
static void reset_iocon(struct lcd_link *link)
{
	lcd_link_set_one(link, (struct lcd_register){ IOCON, 0 });
}

static int backpack_check(struct lcd_link *link)
{
	return check_register(link, IOCON, IOCON_SEQOP);
}

/*
 * Returns -ENODEV if the chip is a plate's, which is told by its inputs. A backpack's set-up would
 * make outputs of a plate's keys.
 */
static int refuse_a_plate(struct lcd_link *link)
{
	int port_a = link->ops->receive(link, IODIR);
	int port_b = link->ops->receive(link, UNBANKED_IODIRB);

	if (port_a < 0 || port_b < 0)
		return min(port_a, port_b);
	if (port_b == 0xff || (port_a & ~PLATE_PLAIN) == PLATE_KEYS)
		return -ENODEV;
	return 0;
}

/*
 * Readies the MCP23008, and returns the state of its port or a negative errno. A chip that is still
 * set up keeps its port, since E may be high.
 */
static int backpack_set_up(struct lcd_link *link, u8 port, u32 colour)
{
	const struct lcd_register from_reset[] = { { IOCON, IOCON_SEQOP }, { OLAT, port } };
	static const struct lcd_register outputs = { IODIR, 0 };
	int ret = refuse_a_plate(link);

	if (ret)
		return ret;

	ret = backpack_check(link);
	if (ret == -ECONNRESET)
		ret = lcd_link_set(link, from_reset, ARRAY_SIZE(from_reset));
	if (ret)
		return ret;

	ret = lcd_link_set(link, &outputs, 1);
	if (ret)
		return ret;
	return link->ops->receive(link, OLAT);
}

static const struct lcd_expander mcp23008 = {
	.latch = OLAT,
	.set_up = backpack_set_up,
	.check = backpack_check,
	.hand_back = reset_iocon,
};

const struct lcd_backpack_wiring lcd_adafruit_backpack = {
	.rs = 1, .enable = 2, .db4 = 3, .light = 7, .expander = &mcp23008,
};

static int plate_check(struct lcd_link *link)
{
	return check_register(link, IOCON, IOCON_BANK | IOCON_SEQOP);
}

/* Returns the levels of port A that show the red and green of @colour, and the plain light. */
static u8 plate_lights(u32 colour)
{
	u8 dark = 0;

	if (!colour)
		dark |= PLATE_PLAIN;
	if (!(colour & 0xff0000))
		dark |= PLATE_RED;
	if (!(colour & 0x00ff00))
		dark |= PLATE_GREEN;
	return dark;
}

static int plate_set_colour(struct lcd_link *link, u32 colour)
{
	return lcd_link_set_one(link, (struct lcd_register){ OLAT, plate_lights(colour) });
}

/*
 * Sets BANK and SEQOP, whichever map of registers the chip has now, and then port B to @port. The
 * first write clears BANK, or else hits the harmless GPINTENB.
 */
static int plate_set_banks(struct lcd_link *link, u8 port)
{
	static const struct lcd_register banks[] = {
		{ IOCON, 0 }, { UNBANKED_IOCON, IOCON_BANK | IOCON_SEQOP },
	};
	int ret = lcd_link_set(link, banks, ARRAY_SIZE(banks));

	if (ret)
		return ret;

	ret = plate_check(link);
	if (ret)
		return ret == -ECONNRESET ? -ENODEV : ret;
	return lcd_link_set_one(link, (struct lcd_register){ PORT_B + OLAT, port });
}

/*
 * Readies the MCP23017, and returns the state of port B or a negative errno. The pull-ups come
 * last, and so tell plate_read_keys() that all is ready.
 */
static int plate_set_up(struct lcd_link *link, u8 port, u32 colour)
{
	const struct lcd_register ports[] = {
		{ OLAT, plate_lights(colour) }, { PORT_B + IODIR, 0 }, { IODIR, PLATE_KEYS },
		{ IPOL, 0 }, { GPPU, PLATE_KEYS },
	};
	int ret = plate_check(link);

	if (ret == -ECONNRESET)
		ret = plate_set_banks(link, port);
	if (ret)
		return ret;

	ret = lcd_link_set(link, ports, ARRAY_SIZE(ports));
	if (ret)
		return ret;
	return link->ops->receive(link, PORT_B + OLAT);
}

/*
 * Returns the mask of the pressed keys, or a negative errno. A chip that has lost power seems to
 * have every key pressed, so a press is read twice.
 */
static int plate_read_keys(struct lcd_link *link)
{
	int levels = link->ops->receive(link, GPIO);

	if (levels >= 0 && ~levels & PLATE_KEYS) {
		int ret = check_register(link, GPPU, PLATE_KEYS);

		if (ret)
			return ret;
		levels = link->ops->receive(link, GPIO);
	}
	return levels < 0 ? levels : ~levels & PLATE_KEYS;
}

static const struct lcd_expander mcp23017 = {
	.latch = PORT_B + OLAT,
	.set_up = plate_set_up,
	.check = plate_check,
	.hand_back = reset_iocon,
	.set_colour = plate_set_colour,
	.read_keys = plate_read_keys,
};

const struct lcd_backpack_wiring lcd_adafruit_plate = {
	.rs = 7, .enable = 5, .db4 = 4, .data_downwards = true,
	.light = 0, .light_active_low = true, .expander = &mcp23017,
};
