// SPDX-License-Identifier: GPL-2.0
/* A backpack's link through an I2C or SMBus adapter. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "pcf8574.h"

#define USUAL_ADDRESS		0x27
#define USUAL_A_ADDRESS		0x3f
#define SLOWEST_BUS_HZ		1000

struct pcf8574 {
	struct backpack backpack;
	struct i2c_client *client;
};

static struct i2c_client *to_client(struct backpack *backpack)
{
	return container_of(backpack, struct pcf8574, backpack)->client;
}

/* Returns how many bytes went. The chip takes SMBus's command byte as data too. */
static int send_some(const struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 can = i2c_get_functionality(client->adapter);

	if (quirks && quirks->max_write_len)
		count = min_t(unsigned int, count, quirks->max_write_len);

	if (can & I2C_FUNC_I2C)
		return i2c_master_send(client, (const char *)bytes, (int)count) ?: -EIO;
	if (count > 1 && can & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		count = min(count, I2C_SMBUS_BLOCK_MAX + 1U);
		return i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, bytes + 1) ?:
		       (int)count;
	}
	if (count > 1 && can & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]) ?: 2;
	return i2c_smbus_write_byte(client, bytes[0]) ?: 1;
}

static int pcf8574_send(struct backpack *backpack, const u8 *bytes, unsigned int count)
{
	while (count) {
		int sent = send_some(to_client(backpack), bytes, count);

		if (sent < 0)
			return sent;
		bytes += sent;
		count -= sent;
	}
	return 0;
}

static int pcf8574_receive(struct backpack *backpack)
{
	return i2c_smbus_read_byte(to_client(backpack));
}

static void pcf8574_sleep(u32 ns)
{
	unsigned long us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	usleep_range(us, us + us / 8);
}

static const struct backpack_link pcf8574_link = {
	.send = pcf8574_send,
	.receive = pcf8574_receive,
	.sleep = pcf8574_sleep,
};

/* Behind a multiplexer the speed is further up. If nothing tells, assume the fastest. */
static u32 bus_hz(struct i2c_adapter *adapter)
{
	u32 hz;

	for (struct device *dev = &adapter->dev; dev; dev = dev->parent)
		if (!device_property_read_u32(dev, "clock-frequency", &hz))
			return max_t(u32, hz, SLOWEST_BUS_HZ);
	return I2C_MAX_FAST_MODE_PLUS_FREQ;
}

static int check_presence(struct i2c_client *client)
{
	unsigned int other = client->addr == USUAL_ADDRESS ? USUAL_A_ADDRESS : USUAL_ADDRESS;
	int ret;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot send and receive single bytes\n");

	ret = i2c_smbus_read_byte(client);
	if (ret < 0)
		return dev_err_probe(&client->dev, ret,
				     "no answer at 0x%02x: check the wires, or try 0x%02x\n",
				     client->addr, other);
	return 0;
}

struct bus *devm_lcd_pcf8574_bus(struct i2c_client *client, const struct backpack_wiring *wiring)
{
	int ret = check_presence(client);
	struct pcf8574 *pcf;

	if (ret)
		return ERR_PTR(ret);

	pcf = devm_kzalloc(&client->dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return ERR_PTR(-ENOMEM);

	pcf->client = client;
	lcd_backpack_init(&pcf->backpack, &pcf8574_link, wiring, bus_hz(client->adapter));
	return &pcf->backpack.bus;
}
