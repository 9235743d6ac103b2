// SPDX-License-Identifier: GPL-2.0
/* A module and its light through /dev/i2c-N. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../common/clock.h"
#include "../common/signals.h"
#include "direct.h"

/* The speed is not to be had from here, and too high a guess only costs time. */
#define FASTEST_BUS_HZ	1000000

/* Returns the byte that was read, 0, or a negative errno. */
static int transfer(int fd, u8 direction, u32 size, u8 first, u8 second)
{
	union i2c_smbus_data data = { .byte = second };
	struct i2c_smbus_ioctl_data call = { direction, first, size, &data };

	if (ioctl(fd, I2C_SMBUS, &call))
		return -errno;
	return direction == I2C_SMBUS_READ ? data.byte : 0;
}

static int open_or_die(const struct wiring *wiring)
{
	int fd = open(wiring->i2c, O_RDWR | O_CLOEXEC);

	if (fd < 0)
		die("cannot open %s (%m): %s", wiring->i2c, errno == EACCES ?
		    "join the group i2c, or use sudo" :
		    "put dtparam=i2c_arm=on in config.txt, and load i2c-dev");
	return fd;
}

static bool is_safe_to_read(long address)
{
	return (address >> 3 == 0x20 >> 3 || address >> 3 == 0x38 >> 3) &&
	       address != hd44780_i2c_modules[MODULE_AIP31068].address;
}

/*
 * Sends no data, since other chips live at these addresses. A controller or a light's chip may hang
 * or stay silent when it is read, so it is only called by its address, if the adapter can do that.
 */
enum presence i2c_presence(const struct wiring *wiring, long address)
{
	int fd = open_or_die(wiring);
	unsigned long can = 0;
	int ret;

	if (ioctl(fd, I2C_SLAVE, address)) {
		if (errno != EBUSY)
			die("%s is no I2C bus (%m): i2cdetect -l lists them", wiring->i2c);
		close(fd);
		return HELD_BY_DRIVER;
	}

	ioctl(fd, I2C_FUNCS, &can);
	if (can & I2C_FUNC_SMBUS_QUICK && !is_safe_to_read(address))
		ret = transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
	else
		ret = transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
	close(fd);
	return ret < 0 ? ABSENT : ANSWERS;
}

static struct i2c_chip *to_chip(struct lcd_link *link)
{
	return container_of(link, struct i2c_chip, link);
}

static unsigned int link_longest(struct lcd_link *link)
{
	return to_chip(link)->longest;
}

static int link_send(struct lcd_link *link, const u8 *bytes, unsigned int count)
{
	return transfer(to_chip(link)->fd, I2C_SMBUS_WRITE,
			count == 1 ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA, bytes[0],
			bytes[count - 1]);
}

static int link_receive(struct lcd_link *link, int reg)
{
	return transfer(to_chip(link)->fd, I2C_SMBUS_READ,
			reg == NO_REGISTER ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA, reg, 0);
}

static void link_sleep(u32 ns)
{
	sleep_until(now_ns() + ns);
}

/* In the shortest transfers that the chip takes, which every adapter can make. */
static void open_chip_or_die(struct i2c_chip *chip, const struct wiring *wiring, long address,
			     unsigned int longest)
{
	static const struct lcd_link_ops ops = {
		link_longest, link_send, link_receive, link_sleep
	};

	if (!chip->link.ops)
		chip->fd = open_or_die(wiring);
	if (ioctl(chip->fd, I2C_SLAVE, address))
		die("a driver holds 0x%02lx: if it is auxlcd, " UNLOAD, address);
	chip->link = (struct lcd_link){ &ops, lcd_link_byte_ns(FASTEST_BUS_HZ) };
	chip->longest = longest;
}

static void hand_back(void *data)
{
	struct i2c *i2c = data;

	if (i2c->bus->ops->hand_back)
		i2c->bus->ops->hand_back(i2c->bus);
}

/* A new call replaces the bus of the last. */
struct lcd_bus *i2c_bus_or_die(struct i2c *i2c, const struct wiring *wiring)
{
	const struct overlay_use *use = &wiring->use;
	const struct hd44780_module *module = overlay_module(use);
	long address = overlay_number(use, "addr");
	long light = overlay_number(use, "light");
	bool is_first = !i2c->bus;

	if (!overlay_has(use, "addr") && !overlay_has(use, "module"))
		die_usage("a backpack needs its addr, which \"lcd-bringup i2c\" helps to find");
	if (!module->serial && i2c_presence(wiring, address) == ABSENT)
		die("no answer at 0x%02lx: check the wires, and look with \"lcd-bringup i2c\"",
		    address);

	if (!is_first)
		hand_back(i2c);
	open_chip_or_die(&i2c->display, wiring, address, module->serial || module->wiring ? 2 : 1);
	i2c->lamp = light == LAMP_NONE ? NULL : &lcd_lamps[light];
	if (i2c->lamp)
		open_chip_or_die(&i2c->light, wiring, overlay_number(use, "light_addr"), 2);

	memset(&i2c->storage, 0, sizeof(i2c->storage));
	i2c->bus = hd44780_i2c_bus_init(&i2c->storage, &i2c->display.link, module,
					overlay_number(use, "backpack"),
					overlay_number(use, "bl_active_low"));
	/* A frame ends with E low, so a signal need only wait for the end of one. */
	if (is_first)
		at_end(hand_back, i2c);
	return i2c->bus;
}

/* In white. */
void i2c_set_light_or_die(struct i2c *i2c, double percent)
{
	u32 level = (u32)(percent * 255 / 100) ?: percent > 0;
	u32 colour = level * (LCD_WHITE / 255);
	int ret;

	if (i2c->lamp)
		ret = lcd_lamp_set(i2c->lamp, &i2c->light.link, colour);
	else if (i2c->bus->ops->set_light)
		ret = i2c->bus->ops->set_light(i2c->bus, colour);
	else
		die_usage("this module's backlight has no switch: name its chip with light=");
	if (ret)
		die_of_bus(ret);
}
