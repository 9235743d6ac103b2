// SPDX-License-Identifier: GPL-2.0
/* Models of the PCF8574, the MCP23008, and the MCP23017 as it is wired on Adafruit's plate. */

#include "i2c.h"

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20

#define PLATE_KEYS	0x1f

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

/* The usual backpack switches its light with an NPN transistor, whose base is on this bit. */
#define NPN_BASE_BIT	3

u32 sim_pressed_keys;
u32 sim_collisions;
bool sim_base_reads_high;

static struct {
	unsigned int ports;
	u8 pointer;
	u8 registers[2][REGISTERS];
} mcp;

/* An output drives only a low level. */
static void pcf8574_set(u8 port)
{
	for (unsigned int bit = 0; bit < 8; bit++)
		board_set(NET_BACKPACK + bit, !(port & BIT(bit)), port & BIT(bit));
}

static void pcf8574_power_on(void)
{
	board.iocon = 0;
	pcf8574_set(0xff);
}

static void pcf8574_write(unsigned int index, u8 byte, u64 now)
{
	pcf8574_set(byte);
	board_settle(now);

	for (const struct seat *seat = board.seats; seat->glass.rows; seat++) {
		const struct pins *pins = &seat->glass.chips[0].port.pins;

		if (seat->nets[PIN_E] >= NET_BACKPACK && pins->e && pins->rw && pins->driven)
			sim_collisions++;
	}
}

/* A short to the supply beats a low output, and an NPN's base beats the weak pull-up. */
static u8 pcf8574_read(u64 now)
{
	u8 levels = board_read(NET_BACKPACK, 0xff, now);

	for (const struct seat *seat = board.seats; seat->glass.rows; seat++) {
		for (unsigned int bit = 0; bit < 8; bit++)
			if (seat->pins[NET_BACKPACK + bit] & seat->stuck_high)
				levels |= BIT(bit);
		if (seat->nets[PIN_LIGHT] == NET_BACKPACK + NPN_BASE_BIT && !sim_base_reads_high)
			levels &= ~BIT(NPN_BASE_BIT);
	}
	return levels;
}

const struct i2c_chip sim_pcf8574 = { "pcf8574", pcf8574_power_on, pcf8574_write, pcf8574_read };

static bool sinks(unsigned int port, unsigned int bit)
{
	return !((mcp.registers[port][IODIR] | mcp.registers[port][OLAT]) & BIT(bit));
}

static void mcp_set_pins(void)
{
	for (unsigned int pin = 0; pin < 8 * mcp.ports; pin++) {
		const u8 *port = mcp.registers[pin / 8];
		bool driven = !(port[IODIR] & BIT(pin % 8));

		board_set(NET_BACKPACK + pin, driven, driven && port[OLAT] & BIT(pin % 8));
	}
	if (mcp.ports == 1)
		return;
	board_require((mcp.registers[0][IODIR] & PLATE_KEYS) == PLATE_KEYS, "a key is driven");
	board_set_colour((sinks(0, 6) ? 0xff0000 : 0) | (sinks(0, 7) ? 0xff00 : 0) |
			 (sinks(1, 0) ? 0xff : 0));
}

static void mcp_power_on(unsigned int ports)
{
	memset(&mcp, 0, sizeof(mcp));
	board.iocon = 0;
	mcp.ports = ports;
	mcp.registers[0][IODIR] = 0xff;
	mcp.registers[1][IODIR] = 0xff;
	mcp_set_pins();
}

static void mcp23008_power_on(void)
{
	mcp_power_on(1);
}

static void mcp23017_power_on(void)
{
	mcp_power_on(2);
}

/* Returns the register's name, or REGISTERS for none, and moves the pointer on. */
static unsigned int mcp_next(unsigned int *port)
{
	bool paired = mcp.ports == 2 && !(board.iocon & IOCON_BANK);
	unsigned int name = paired ? mcp.pointer / 2 : mcp.pointer % 16;
	u8 last = paired ? 2 * OLAT + 1 : 16 * (mcp.ports - 1) + OLAT;

	*port = paired ? mcp.pointer % 2 : mcp.pointer / 16;
	if (board.iocon & IOCON_SEQOP)
		mcp.pointer ^= paired;
	else
		mcp.pointer = mcp.pointer >= last ? 0 : mcp.pointer + 1;
	return *port < mcp.ports ? min_t(unsigned int, name, REGISTERS) : REGISTERS;
}

static void mcp_write(unsigned int index, u8 byte, u64 now)
{
	unsigned int port, name;

	if (!index) {
		mcp.pointer = byte;
		return;
	}
	board_require(index == 1 || board.iocon & IOCON_SEQOP,
		      "a stream runs through the registers");
	name = mcp_next(&port);
	if (name == IOCON)
		board.iocon = mcp.ports == 2 ? byte : byte & ~IOCON_BANK;
	else if (name < REGISTERS)
		mcp.registers[port][name == GPIO ? OLAT : name] = byte;
	mcp_set_pins();
	board_settle(now);
}

/* A key without its pull-up floats, and here reads as pressed. */
static u8 mcp_read(u64 now)
{
	unsigned int port, name = mcp_next(&port);
	const u8 *own = mcp.registers[port % 2];
	u8 inputs = own[GPPU] & ~(port ? 0 : sim_pressed_keys);

	if (name == GPIO)
		return (own[OLAT] & ~own[IODIR]) | ((inputs ^ own[IPOL]) & own[IODIR]);
	if (name == IOCON)
		return board.iocon;
	return name < REGISTERS ? own[name] : 0;
}

const struct i2c_chip sim_mcp23008 = { "mcp23008", mcp23008_power_on, mcp_write, mcp_read };
const struct i2c_chip sim_mcp23017 = { "mcp23017", mcp23017_power_on, mcp_write, mcp_read };
