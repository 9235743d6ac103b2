// SPDX-License-Identifier: GPL-2.0
/* /dev/i2c-N, as a program sees it: transfers go to lcd-run's backpack, or else to the real bus. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "bus.h"
#include "kernel.h"
#include "link.h"
#include "marks.h"

#define BUS_PREFIX	"/dev/i2c-"
#define I2C_DEV_MAJOR	89
#define TRANSFER_MAX	8192UL
#define LAST_ADDRESS	0x7fUL	/* which is reserved, so that no chip has it */

/* What a Pi's own adapter gives for a missing acknowledgment. */
#define NOBODY_THERE	EREMOTEIO

/* Returns the number of the real bus that @fd is open on, or NO_REAL_BUS. */
static int real_bus(int fd)
{
	struct stat status;

	if (fstat(fd, &status) || !S_ISCHR(status.st_mode) ||
	    major(status.st_rdev) != I2C_DEV_MAJOR)
		return NO_REAL_BUS;
	return (int)minor(status.st_rdev);
}

/* Returns the index of the backpack that is selected, or NO_ANSWER. */
static int selected_backpack(int fd)
{
	enum mark mark = mark_of(fd);

	return mark >= MARK_BACKPACK ? (int)(mark - MARK_BACKPACK) : NO_ANSWER;
}

/* Returns whether @path is /dev/i2c- and a number. */
bool is_bus_path(const char *path)
{
	if (strncmp(path, BUS_PREFIX, strlen(BUS_PREFIX)) != 0)
		return false;
	path += strlen(BUS_PREFIX);
	return *path && !path[strspn(path, "0123456789")];
}

/* Opens a bus. If it is off, or is not for this user, one with no real chips stands in for it. */
int bus_open(const char *path, int flags)
{
	int fd = kernel_open(path, flags & ~O_CREAT);

	if (fd >= 0)
		return fd;

	fd = kernel_open("/dev/null", flags & ~O_CREAT);
	mark_set(fd, MARK_EMPTY_BUS);
	return fd;
}

/* Each of these two returns 0, or -1 with errno. */
static int write_port(int backpack, const u8 *bytes, size_t count)
{
	if (backpack == NO_ANSWER)
		return failure(NOBODY_THERE);

	for (size_t at = 0; at < count; at += MESSAGE_BYTES_MAX)
		if (!link_tell(MESSAGE_WRITE_PORT, backpack, bytes + at, count - at))
			return failure(NOBODY_THERE);
	return 0;
}

static int read_port(int backpack, u8 *bytes, size_t count)
{
	int levels = backpack == NO_ANSWER ? NO_ANSWER : link_ask(MESSAGE_READ_PORT, backpack, 0);

	if (levels == NO_ANSWER)
		return failure(NOBODY_THERE);
	for (size_t i = 0; i < count; i++)
		bytes[i] = levels;
	return 0;
}

/* Serves read() on a file that has a mark. */
ssize_t bus_read(int fd, void *bytes, size_t count)
{
	count = min(count, TRANSFER_MAX);
	return read_port(selected_backpack(fd), bytes, count) ?: (ssize_t)count;
}

/* Serves write() on a file that has a mark. */
ssize_t bus_write(int fd, const void *bytes, size_t count)
{
	count = min(count, TRANSFER_MAX);
	return write_port(selected_backpack(fd), bytes, count) ?: (ssize_t)count;
}

static int select_address(int fd, unsigned long request, unsigned long address)
{
	int bus = real_bus(fd);
	int backpack = NO_ANSWER;

	if (address <= LAST_ADDRESS)
		backpack = link_ask(MESSAGE_FIND_BACKPACK, (int)address, bus);
	else if (bus == NO_REAL_BUS)
		return failure(EINVAL);

	/* A write that gets past this library must not reach the chip that was selected before. */
	if (backpack != NO_ANSWER)
		address = LAST_ADDRESS;
	if (bus != NO_REAL_BUS && kernel_ioctl(fd, request, address))
		return -1;

	if (backpack != NO_ANSWER)
		mark_set(fd, MARK_BACKPACK + backpack);
	else
		mark_set(fd, bus == NO_REAL_BUS ? MARK_EMPTY_BUS : MARK_NONE);
	return 0;
}

/* Returns how many bytes of @call's data go on the wire after its command, or -1 if it is bad. */
static int smbus_length(const struct i2c_smbus_ioctl_data *call, bool reads)
{
	if (!call->data)
		return -1;

	switch (call->size) {
	case I2C_SMBUS_BYTE_DATA:
		return 1;
	case I2C_SMBUS_WORD_DATA:
	case I2C_SMBUS_PROC_CALL:
		return 2;
	case I2C_SMBUS_BLOCK_DATA:
	case I2C_SMBUS_BLOCK_PROC_CALL:
		return call->data->block[0] > I2C_SMBUS_BLOCK_MAX ? -1 : 1 + call->data->block[0];
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (reads && call->size == I2C_SMBUS_I2C_BLOCK_BROKEN)
			call->data->block[0] = I2C_SMBUS_BLOCK_MAX;
		return call->data->block[0] > I2C_SMBUS_BLOCK_MAX ? -1 : call->data->block[0];
	default:
		return -1;
	}
}

/* Reads a block whose first byte is its length. */
static int read_counted_block(int backpack, u8 *block)
{
	if (read_port(backpack, block, 1))
		return -1;
	if (!block[0] || block[0] > I2C_SMBUS_BLOCK_MAX)
		return failure(EPROTO);
	return read_port(backpack, &block[1], block[0]);
}

/* A PCF8574 has no registers, so the command goes to its port like any other byte. */
static int smbus_with_command(int backpack, const struct i2c_smbus_ioctl_data *call)
{
	bool is_call = call->size == I2C_SMBUS_PROC_CALL || call->size == I2C_SMBUS_BLOCK_PROC_CALL;
	bool is_counted = call->size == I2C_SMBUS_BLOCK_DATA ||
			  call->size == I2C_SMBUS_BLOCK_PROC_CALL;
	bool reads = is_call || call->read_write == I2C_SMBUS_READ;
	bool writes = is_call || !reads;
	u8 wire[2 + I2C_SMBUS_BLOCK_MAX] = { call->command };
	u8 *data;
	int length;

	if (call->data && is_counted && !writes)
		call->data->block[0] = 0;
	length = smbus_length(call, reads);
	if (length < 0)
		return failure(EINVAL);

	/* A word goes low byte first, which is also its order in a Pi's memory. */
	data = call->data->block;
	if (call->size == I2C_SMBUS_I2C_BLOCK_BROKEN || call->size == I2C_SMBUS_I2C_BLOCK_DATA)
		data++;
	memcpy(&wire[1], data, length);
	if (write_port(backpack, wire, writes ? 1 + length : 1))
		return -1;
	if (!reads)
		return 0;
	return is_counted ? read_counted_block(backpack, data) : read_port(backpack, data, length);
}

static int smbus_transfer(int backpack, const struct i2c_smbus_ioctl_data *call)
{
	if (call->size == I2C_SMBUS_QUICK)
		return write_port(backpack, NULL, 0);
	if (call->size != I2C_SMBUS_BYTE)
		return smbus_with_command(backpack, call);
	if (call->read_write == I2C_SMBUS_WRITE)
		return write_port(backpack, &call->command, 1);
	return call->data ? read_port(backpack, &call->data->byte, 1) : failure(EINVAL);
}

/* Carries out a run of messages that are all for the real bus, as one transfer. */
static int real_transfer(int fd, struct i2c_msg *messages, u32 count)
{
	struct i2c_rdwr_ioctl_data call = { messages, count };

	if (!count)
		return 0;
	if (real_bus(fd) == NO_REAL_BUS)
		return failure(NOBODY_THERE);
	return kernel_ioctl(fd, I2C_RDWR, &call) < 0 ? -1 : 0;
}

static int combined_transfer(int fd, const struct i2c_rdwr_ioctl_data *call)
{
	u32 done = 0;

	if (!call->msgs || !call->nmsgs || call->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return failure(EINVAL);

	for (u32 i = 0; i < call->nmsgs; i++) {
		struct i2c_msg *message = &call->msgs[i];
		int backpack = link_ask(MESSAGE_FIND_BACKPACK, message->addr, real_bus(fd));

		if (backpack == NO_ANSWER || message->flags & I2C_M_TEN)
			continue;
		if (real_transfer(fd, &call->msgs[done], i - done))
			return -1;
		if (message->flags & I2C_M_RD ? read_port(backpack, message->buf, message->len) :
						write_port(backpack, message->buf, message->len))
			return -1;
		done = i + 1;
	}
	return real_transfer(fd, &call->msgs[done], call->nmsgs - done) ?: (int)call->nmsgs;
}

/* Returns whether the call is one of i2c-dev's, on a bus. */
bool is_bus_ioctl(int fd, unsigned long request)
{
	if (!link_is_up(LINK_DOORS) || request < I2C_RETRIES || request > I2C_SMBUS)
		return false;
	return mark_of(fd) >= MARK_EMPTY_BUS || real_bus(fd) != NO_REAL_BUS;
}

/* Serves such a call. */
int bus_ioctl(int fd, unsigned long request, void *argument)
{
	if (request == I2C_SLAVE || request == I2C_SLAVE_FORCE)
		return select_address(fd, request, (uintptr_t)argument);
	if (request == I2C_RDWR && argument)
		return combined_transfer(fd, argument);
	if (request == I2C_SMBUS && argument && mark_of(fd))
		return smbus_transfer(selected_backpack(fd), argument);
	if (real_bus(fd) != NO_REAL_BUS)
		return kernel_ioctl(fd, request, argument);

	if (request == I2C_FUNCS && argument)
		*(unsigned long *)argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL_ALL;
	return 0;
}
