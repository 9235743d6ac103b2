// SPDX-License-Identifier: GPL-2.0
/* Plain access to the chips on a bus, through /dev/i2c-N. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../base/errors.h"
#include "../base/files.h"
#include "../base/programs.h"
#include "../display/values.h"
#include "i2c-dev.h"

/* Returns the byte that was read, 0, or a negative errno. */
static int transfer(int fd, u8 direction, u32 size, u8 first, u8 second)
{
	union i2c_smbus_data data = { .byte = second };
	struct i2c_smbus_ioctl_data call = { direction, first, size, &data };

	if (ioctl(fd, I2C_SMBUS, &call))
		return -errno;
	return direction == I2C_SMBUS_READ ? data.byte : 0;
}

/* Returns the byte that the selected chip sends, or a negative errno. */
int i2c_read_byte(int fd)
{
	return transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

/* Returns the value of a register of the selected chip, or a negative errno. */
int i2c_read_register(int fd, u8 reg)
{
	return transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, reg, 0);
}

/* Sends one byte to the selected chip. Returns 0 or a negative errno. */
int i2c_write_byte(int fd, u8 value)
{
	return transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, value, 0);
}

/* Sends two bytes to the selected chip. Returns 0 or a negative errno. */
int i2c_write_register(int fd, u8 reg, u8 value)
{
	return transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, reg, value);
}

/* Directs further transfers to @address. Returns 0, -EBUSY if a driver has it, or another error. */
int i2c_select(int fd, int address)
{
	return ioctl(fd, I2C_SLAVE, (unsigned long)address) ? -errno : 0;
}

/* A bus that is on has a file in /dev only while the kernel module i2c-dev is loaded. */
static bool waits_for_i2c_dev(const char *path)
{
	return has_match("/sys/bus/i2c/devices", basename(path)) &&
	       access("/sys/class/i2c-dev", F_OK);
}

/* Loads i2c-dev, if the bus at @path needs that and the user is root. */
void i2c_dev_load_for(const char *path)
{
	if (!geteuid() && waits_for_i2c_dev(path))
		run_program((const char *[]){ "modprobe", "i2c-dev", NULL });
}

/* Returns the descriptor of the bus at @path; or -1, and then *@fault has the cause and a cure. */
static int open_bus(const char *path, const char **fault)
{
	const char *cure = "put dtparam=i2c_arm=on in config.txt, and reboot";
	int fd, error;

	i2c_dev_load_for(path);
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd >= 0)
		return fd;

	error = errno;
	if (error == EACCES)
		cure = "join the group i2c, or use sudo";
	else if (waits_for_i2c_dev(path))
		cure = "run \"sudo modprobe i2c-dev\"";
	else if (strcmp(path, "/dev/i2c-1") != 0)
		cure = "give it a line in config.txt, like bus 1's dtparam=i2c_arm=on, and reboot";
	*fault = complaint("cannot open %s (%s): %s", path, strerror(error), cure);
	return -1;
}

/* Opens the bus at @path, and returns its descriptor. */
int i2c_open_or_die(const char *path)
{
	const char *fault;
	int fd = open_bus(path, &fault);

	if (fd < 0)
		die("%s", fault);
	return fd;
}

/* Returns why the bus at @path cannot be opened, with the cure; or NULL if it can. */
const char *i2c_open_fault(const char *path)
{
	const char *fault = NULL;
	int fd = open_bus(path, &fault);

	if (fd >= 0)
		close(fd);
	return fault;
}

/* Returns whether a module whose controller is itself on I2C can have that address. */
bool is_controller_address(int address)
{
	const struct hd44780_module *module;

	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++)
		if (module->bus == BUS_NATIVE_I2C && hd44780_module_can_be_at(module, address))
			return true;
	return false;
}

/* An expander may be read. A controller or a light's chip may hang or stay silent when it is. */
static bool is_safe_to_read(int address)
{
	return is_module_address(address) && !is_controller_address(address);
}

/*
 * Returns whether a chip is at @address on the bus at @path. It sends no data, since other chips
 * live at these addresses. Where a read is not safe, it only calls the address, if the adapter can.
 */
enum presence i2c_probe_or_die(const char *path, int address)
{
	int fd = i2c_open_or_die(path);
	unsigned long can = 0;
	int ret;

	if (ioctl(fd, I2C_SLAVE, (unsigned long)address)) {
		if (errno != EBUSY)
			die("%s is no I2C bus (%m): i2cdetect -l lists them", path);
		close(fd);
		return HELD_BY_DRIVER;
	}

	ioctl(fd, I2C_FUNCS, &can);
	if (can & I2C_FUNC_SMBUS_QUICK && !is_safe_to_read(address))
		ret = transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
	else
		ret = i2c_read_byte(fd);
	close(fd);
	return ret < 0 ? ABSENT : ANSWERS;
}

/*
 * Returns whether the chip at an address that a driver holds answers to one read, which changes
 * nothing in an expander. Returns true if it cannot tell, as for a chip that must not be read.
 */
bool i2c_answers_though_held(const char *path, int address)
{
	const char *fault;
	int ret = 0;
	int fd;

	if (!is_safe_to_read(address))
		return true;
	fd = open_bus(path, &fault);
	if (fd < 0)
		return true;

	if (!ioctl(fd, I2C_SLAVE_FORCE, (unsigned long)address))
		ret = i2c_read_byte(fd);
	close(fd);
	/* Adapters differ in which of the two they give for a missing acknowledgment. */
	return ret != -ENXIO && ret != -EREMOTEIO;
}
