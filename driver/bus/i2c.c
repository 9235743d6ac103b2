// SPDX-License-Identifier: GPL-2.0
/* The link to a chip through an I2C or SMBus adapter. */

#include <linux/atomic.h>
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c.h"

#define SLOWEST_BUS_HZ		1000
#define SLOW_BUS_HZ		10000

/* An idle Pi 4 runs its bus at 40 % of the nominal speed, and a transfer must still fit easily. */
#define SHARE_OF_TIMEOUT	8

struct client_link {
	struct lcd_link link;
	struct i2c_client *client;
	unsigned int within_timeout;	/* bytes */
};

static struct client_link *to_client_link(struct lcd_link *link)
{
	return container_of(link, struct client_link, link);
}

static unsigned int client_longest(struct lcd_link *link)
{
	struct i2c_adapter *adapter = to_client_link(link)->client->adapter;
	unsigned int count = to_client_link(link)->within_timeout;
	u32 can = i2c_get_functionality(adapter);

	if (adapter->quirks && adapter->quirks->max_write_len)
		count = min_t(unsigned int, count, adapter->quirks->max_write_len);

	if (can & I2C_FUNC_I2C)
		return count;
	if (can & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return min(count, I2C_SMBUS_BLOCK_MAX + 1U);
	return min(count, can & I2C_FUNC_SMBUS_WRITE_BYTE_DATA ? 2U : 1U);
}

/*
 * Makes one transfer, by I2C or else by SMBus, whose command is just the first byte on the wire.
 * The caller has locked the bus.
 */
static int send_locked(const struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	u32 can = i2c_get_functionality(client->adapter);
	union i2c_smbus_data data = {};
	int protocol;

	if (can & I2C_FUNC_I2C) {
		struct i2c_msg msg = {
			.addr = client->addr,
			.flags = client->flags & I2C_M_TEN,
			.len = count,
			.buf = (u8 *)bytes,
		};
		int ret = __i2c_transfer(client->adapter, &msg, 1);

		if (ret < 0)
			return ret;
		return ret == 1 ? 0 : -EIO;
	}

	if (count == 1) {
		protocol = I2C_SMBUS_BYTE;
	} else if (can & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		protocol = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = count - 1;
		memcpy(&data.block[1], &bytes[1], count - 1);
	} else {
		protocol = I2C_SMBUS_BYTE_DATA;
		data.byte = bytes[1];
	}
	return __i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_WRITE,
				bytes[0], protocol, &data);
}

/*
 * Makes one transfer, and only once. The I2C core repeats a transfer that lost arbitration, and
 * reports success, though the chip has taken the first bytes twice. No flag of a message forbids
 * that, so the adapter's count of retries is 0 for this transfer. The lock keeps that from every
 * other client's.
 */
static int client_send(struct lcd_link *link, const u8 *bytes, unsigned int count)
{
	const struct i2c_client *client = to_client_link(link)->client;
	struct i2c_adapter *adapter = client->adapter;
	int retries, ret;

	i2c_lock_bus(adapter, I2C_LOCK_SEGMENT);
	retries = xchg(&adapter->retries, 0);
	ret = send_locked(client, bytes, count);
	/* The ioctl I2C_RETRIES takes no lock, and a count that it has set meanwhile stays. */
	cmpxchg(&adapter->retries, 0, retries);
	i2c_unlock_bus(adapter, I2C_LOCK_SEGMENT);
	return ret;
}

static int client_receive(struct lcd_link *link, int reg)
{
	const struct i2c_client *client = to_client_link(link)->client;

	if (reg == NO_REGISTER)
		return i2c_smbus_read_byte(client);
	return i2c_smbus_read_byte_data(client, reg);
}

static void client_sleep(u32 ns)
{
	unsigned long us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	usleep_range(us, us + us / 8);
}

static const struct lcd_link_ops client_link_ops = {
	.longest = client_longest,
	.send = client_send,
	.receive = client_receive,
	.sleep = client_sleep,
};

/*
 * Returns the bus's speed, or @otherwise if no node tells. Behind a multiplexer it is further up.
 */
static u32 bus_hz(struct i2c_adapter *adapter, u32 otherwise)
{
	u32 hz;

	for (struct device *dev = &adapter->dev; dev; dev = dev->parent)
		if (!device_property_read_u32(dev, "clock-frequency", &hz))
			return max_t(u32, hz, SLOWEST_BUS_HZ);
	return otherwise;
}

/* Returns how many bytes a transfer may have, and still end well within the adapter's timeout. */
static unsigned int within_timeout(struct i2c_adapter *adapter)
{
	unsigned int byte_us = DIV_ROUND_UP(BITS_PER_I2C_BYTE * USEC_PER_SEC,
					    bus_hz(adapter, SLOW_BUS_HZ));

	return max(jiffies_to_usecs(adapter->timeout) / SHARE_OF_TIMEOUT / byte_us, 2U);
}

/* Returns a link to @client that lasts as long as @dev is bound, or NULL if memory is short. */
struct lcd_link *devm_lcd_i2c_link(struct device *dev, struct i2c_client *client)
{
	struct client_link *own = devm_kzalloc(dev, sizeof(*own), GFP_KERNEL);

	if (!own)
		return NULL;

	own->client = client;
	own->within_timeout = within_timeout(client->adapter);
	own->link.ops = &client_link_ops;
	/* The bytes are the waits, so an unknown speed is taken for the fastest. */
	own->link.byte_ns = lcd_link_byte_ns(bus_hz(client->adapter, I2C_MAX_FAST_MODE_PLUS_FREQ));
	return &own->link;
}
