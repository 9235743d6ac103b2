/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_BUS_LINK_H
#define AUXLCD_BUS_LINK_H

#include <linux/errno.h>
#include <linux/types.h>

#define BITS_PER_I2C_BYTE	9
#define NO_REGISTER		(-1)

/* How often to try what loses arbitration: as often as the I2C core does on a Pi 5. */
#define ARBITRATION_TRIES	4

struct lcd_link;

/**
 * struct lcd_link_ops - the way to one I2C chip, from the kernel or from a tool
 * @longest: how many bytes one transfer may have
 * @send: makes one transfer. Returns 0 or a negative errno: -EAGAIN if it lost arbitration, and
 *	the chip has then taken an unknown number of the bytes.
 * @receive: returns a byte, from a register or from NO_REGISTER; or a negative errno
 * @sleep: lets at least that time pass
 */
struct lcd_link_ops {
	unsigned int (*longest)(struct lcd_link *link);
	int (*send)(struct lcd_link *link, const u8 *bytes, unsigned int count);
	int (*receive)(struct lcd_link *link, int reg);
	void (*sleep)(u32 ns);
};

struct lcd_link {
	const struct lcd_link_ops *ops;
	u32 byte_ns;	/* the least time that a byte takes, with its acknowledge */
};

struct lcd_register {
	u8 number;
	u8 value;
};

/* Returns the time that a byte and its acknowledge take on a bus of that speed. */
static inline u32 lcd_link_byte_ns(u32 bus_hz)
{
	return BITS_PER_I2C_BYTE * (1000000000U / bus_hz);
}

/*
 * Writes a register, and tries again if that loses arbitration: unlike a stream of strobes, a
 * register's value does no harm if it comes twice. Returns 0 or a negative errno.
 */
static inline int lcd_link_set_one(struct lcd_link *link, struct lcd_register reg)
{
	const u8 bytes[] = { reg.number, reg.value };
	int ret = -EAGAIN;

	for (unsigned int try = 0; try < ARBITRATION_TRIES && ret == -EAGAIN; try++)
		ret = link->ops->send(link, bytes, sizeof(bytes));
	return ret;
}

/*
 * Writes @count registers, each in a transfer of its own. Returns 0, or stops at the first error.
 */
static inline int lcd_link_set(struct lcd_link *link, const struct lcd_register *registers,
			       unsigned int count)
{
	int ret = 0;

	for (unsigned int i = 0; i < count && !ret; i++)
		ret = lcd_link_set_one(link, registers[i]);
	return ret;
}

#endif
