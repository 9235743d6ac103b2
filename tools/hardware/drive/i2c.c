// SPDX-License-Identifier: GPL-2.0
/* A module and its light through /dev/i2c-N. */

#include <errno.h>
#include <string.h>

#include "../../common/base/clock.h"
#include "../../common/base/errors.h"
#include "../../common/base/signals.h"
#include "../advice/reload.h"
#include "i2c.h"

/* The speed is not to be had from here, and too high a guess only costs time. */
#define FASTEST_BUS_HZ	1000000

/* Returns whether a driver in the kernel has the target's address. */
bool i2c_is_held_or_die(const struct target *target)
{
	return i2c_probe_or_die(target->i2c_path, target->display.address) == HELD_BY_DRIVER;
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
	int fd = to_chip(link)->fd;

	if (count == 1)
		return i2c_write_byte(fd, bytes[0]);
	return i2c_write_register(fd, bytes[0], bytes[1]);
}

static int link_receive(struct lcd_link *link, int reg)
{
	int fd = to_chip(link)->fd;

	return reg == NO_REGISTER ? i2c_read_byte(fd) : i2c_read_register(fd, reg);
}

static void link_sleep(u32 ns)
{
	sleep_until(now_ns() + ns);
}

/* @longest is that of the shortest transfer that the chip takes, which every adapter can make. */
static void open_chip_or_die(struct i2c_chip *chip, const char *path, int address,
			     unsigned int longest)
{
	static const struct lcd_link_ops ops = {
		link_longest, link_send, link_receive, link_sleep,
	};

	if (!chip->link.ops)
		chip->fd = i2c_open_or_die(path);
	if (i2c_select(chip->fd, address))
		die("a driver holds 0x%02x: if it is auxlcd, " HELD_ADVICE, address);
	chip->link = (struct lcd_link){ &ops, lcd_link_byte_ns(FASTEST_BUS_HZ) };
	chip->longest = longest;
}

static void hand_back(void *data)
{
	struct i2c *i2c = data;

	if (i2c->bus->ops->hand_back)
		i2c->bus->ops->hand_back(i2c->bus);
}

/*
 * Opens the target's chips, and returns the bus for the driver's controller code. A further call
 * replaces that bus. An expander gets its power-on state back when the program ends.
 */
struct lcd_bus *i2c_bus_or_die(struct i2c *i2c, const struct target *target)
{
	const struct display_config *display = &target->display;
	const struct hd44780_module *module = display->module;
	const char *path = target->i2c_path;
	bool is_first = !i2c->bus;

	if (!target_has_address(target))
		die_usage("a backpack needs its addr, which \"lcd-bringup i2c\" helps to find");
	if (module->bus != BUS_NATIVE_I2C && i2c_probe_or_die(path, display->address) == ABSENT)
		die("no answer at 0x%02x: check the wires, and look with \"lcd-bringup i2c\"",
		    display->address);

	if (!is_first)
		hand_back(i2c);
	/* Only a PCF8574 takes a byte with no register's number or control byte before it. */
	open_chip_or_die(&i2c->display, path, display->address, module->bus == BUS_PCF8574 ? 1 : 2);
	i2c->light_chip = display->light_chip;
	if (i2c->light_chip)
		open_chip_or_die(&i2c->light, path, display->light_address, 2);

	memset(&i2c->storage, 0, sizeof(i2c->storage));
	i2c->bus = hd44780_i2c_bus_init(&i2c->storage, &i2c->display.link, module,
					display->backpack, display->light_active_low);
	/* A frame ends with E low, so a signal need only wait for the end of one. */
	if (is_first)
		at_end(hand_back, i2c);
	return i2c->bus;
}

/* Sets the backlight to @percent of full white. Any percentage above 0 lights it. */
void i2c_set_light_or_die(struct i2c *i2c, double percent)
{
	u32 level = (u32)(percent * 255 / 100);
	u32 colour;
	int ret;

	if (!level && percent > 0)
		level = 1;
	colour = level << 16 | level << 8 | level;

	if (i2c->light_chip)
		ret = lcd_light_chip_set(i2c->light_chip, &i2c->light.link, colour);
	else if (i2c->bus->ops->set_light)
		ret = i2c->bus->ops->set_light(i2c->bus, colour);
	else
		die_usage("this module's backlight has no switch: name its chip with light=");
	if (ret)
		die_of_bus(ret);
}

/* Ends the program with a message for the negative errno that a bus has returned. */
void die_of_bus(int error)
{
	if (error == -ENODEV)
		die("that is another module's chip: \"lcd-bringup i2c\" finds out which");
	if (error == -ECONNRESET)
		die("the chip does not keep its settings: check its supply, or run %s",
		    "\"lcd-bringup i2c\" to see whether it is another module's");
	die("the bus failed (%s): check the wires", strerror(-error));
}
