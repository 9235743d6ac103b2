// SPDX-License-Identifier: GPL-2.0
/*
 * own-driver WORD...: a program that drives a backpack by itself, as its words say. It shares no
 * code with the product. A failure of a transfer ends it with status 1.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define NOBODY	65534

static int bus = -1;
static u16 address;
static const char *method = "byte";
static struct { u8 rs, rw, e, light, data_shift; } port = { 0x01, 0x02, 0x04, 0x08, 4 };

static void smbus(u8 direction, u8 command, u32 size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, size, data };

	if (ioctl(bus, I2C_SMBUS, &call))
		err(1, "0x%02x", address);
}

static void rdwr(u16 flags, u8 *bytes, u16 count)
{
	struct i2c_msg message = { address, flags, count, bytes };

	if (ioctl(bus, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ &message, 1 }) != 1)
		err(1, "0x%02x", address);
}

static bool by(const char *name)
{
	return !strcmp(method, name);
}

/* The levels before a strobe, during it, and after it. */
static void put(u8 before, u8 during, u8 after)
{
	union i2c_smbus_data data = { .block = { 2, during, after } };
	u8 bytes[] = { before, during, after };

	if (by("write")) {
		if (write(bus, bytes, sizeof(bytes)) != sizeof(bytes))
			err(1, "0x%02x", address);
	} else if (by("rdwr")) {
		rdwr(0, bytes, sizeof(bytes));
	} else if (by("byte-data")) {
		smbus(I2C_SMBUS_WRITE, during, I2C_SMBUS_BYTE_DATA,
		      &(union i2c_smbus_data){ .byte = after });
	} else if (by("word") || by("call")) {
		data.word = during | after << 8;
		smbus(I2C_SMBUS_WRITE, before,
		      by("word") ? I2C_SMBUS_WORD_DATA : I2C_SMBUS_PROC_CALL, &data);
	} else if (by("block") || by("i2c-block")) {
		smbus(I2C_SMBUS_WRITE, before,
		      by("block") ? I2C_SMBUS_BLOCK_DATA : I2C_SMBUS_I2C_BLOCK_DATA, &data);
	} else {
		for (size_t i = 0; i < sizeof(bytes); i++)
			smbus(I2C_SMBUS_WRITE, bytes[i], I2C_SMBUS_BYTE, NULL);
	}
}

/* Reads the port, which has @levels. A read that sends a command sends those again. */
static u8 get(u8 levels)
{
	union i2c_smbus_data data = { .block = { 1 } };

	if (by("write")) {
		if (read(bus, &data.byte, 1) != 1)
			err(1, "0x%02x", address);
	} else if (by("rdwr")) {
		rdwr(I2C_M_RD, &data.byte, 1);
	} else if (by("i2c-block")) {
		smbus(I2C_SMBUS_READ, levels, I2C_SMBUS_I2C_BLOCK_DATA, &data);
		data.byte = data.block[1];
	} else if (by("word")) {
		smbus(I2C_SMBUS_READ, levels, I2C_SMBUS_WORD_DATA, &data);
		data.byte = data.word >> 8;
	} else {
		smbus(I2C_SMBUS_READ, levels,
		      by("byte-data") ? I2C_SMBUS_BYTE_DATA : I2C_SMBUS_BYTE, &data);
	}
	return data.byte;
}

static void send_half(u8 rs, u8 half)
{
	u8 levels = half << port.data_shift | rs | port.light;

	put(levels, levels | port.e, levels);
}

static void send(u8 rs, u8 byte)
{
	send_half(rs, byte >> 4);
	send_half(rs, byte & 0xf);
	if (!rs && byte < 4)
		usleep(3000);
}

static u8 receive(u8 rs)
{
	u8 levels = 0xf << port.data_shift | rs | port.rw | port.light;
	u8 byte = 0;

	for (int half = 0; half < 2; half++) {
		put(levels, levels | port.e, levels | port.e);
		byte = byte << 4 | (get(levels | port.e) >> port.data_shift & 0xf);
		put(levels, levels, levels);
	}
	return byte;
}

/* The bench's module keeps its address at a clear, as some clones do. */
static void clear(void)
{
	send(0, 0x01);
	send(0, 0x80);
}

static void start(const char *unused)
{
	usleep(50000);
	for (int i = 0; i < 3; i++) {
		send_half(0, 0x3);
		usleep(5000);
	}
	send_half(0, 0x2);
	send(0, 0x28);
	send(0, 0x0c);
	send(0, 0x06);
	clear();
}

static void text(const char *bytes)
{
	for (; *bytes; bytes++)
		send(port.rs, *bytes);
}

static u8 hex(const char *digits)
{
	return strtoul(digits, NULL, 16);
}

/* Any instructions and data, but for those that leave 4-bit mode, and the code that is ESC. */
static void noise(const char *seed)
{
	srand(atoi(seed));
	send(0, 0x40);
	for (int i = 0; i < 64; i++)
		send(port.rs, rand());
	send(0, 0x80);

	for (int i = 0; i < 120; i++) {
		u8 byte = rand() % 256 >> rand() % 7;

		if (rand() % 3)
			send(port.rs, byte == 0x1b ? 0xdf : byte);
		else if (byte == 0x01)
			clear();
		else
			send(0, byte >> 4 == 3 ? 0x28 : byte);
	}
	send(0, 0x28);
	send(0, 0x0c | rand() % 4);
}

/* Clears and redraws both rows, as often as @frames says, with no pause. */
static void redraw(const char *frames)
{
	for (long i = 1; i <= atol(frames); i++) {
		char number[24];

		clear();
		text("Frame");
		send(0, 0xc0);
		snprintf(number, sizeof(number), "%ld", i);
		text(number);
	}
}

static void open_bus(const char *number)
{
	char path[32];

	snprintf(path, sizeof(path), "/dev/i2c-%s", number);
	bus = open(path, O_RDWR);
	if (bus < 0)
		err(1, "%s", path);
}

static void select_address(const char *digits)
{
	address = hex(digits);
	if (!by("rdwr") && ioctl(bus, I2C_SLAVE, address))
		err(1, "0x%02x", address);
}

/* As a daemon does: the parent ends, and the child closes every file that it has inherited. */
static void detach(void)
{
	if (daemon(0, 0))
		err(1, "daemon");
	for (int fd = 3; fd < 1024; fd++)
		close(fd);
}

static void wait_for_file(const char *path)
{
	fflush(stdout);
	while (access(path, F_OK))
		usleep(10000);
}

static void act(const char *word, const char *value)
{
	if (!strcmp(word, "bus"))
		open_bus(value);
	else if (!strcmp(word, "at"))
		select_address(value);
	else if (!strcmp(word, "by"))
		method = value;
	else if (!strcmp(word, "mjkdz"))
		port = (typeof(port)){ 0x40, 0x20, 0x10, 0x00, 0 };
	else if (!strcmp(word, "dark"))
		port.light = 0;
	else if (!strcmp(word, "start"))
		start(value);
	else if (!strcmp(word, "do"))
		send(0, hex(value));
	else if (!strcmp(word, "code"))
		send(port.rs, hex(value));
	else if (!strcmp(word, "text"))
		text(value);
	else if (!strcmp(word, "status") || !strcmp(word, "data"))
		printf("%02x\n", receive(*word == 'd' ? port.rs : 0));
	else if (!strcmp(word, "noise"))
		noise(value);
	else if (!strcmp(word, "redraw"))
		redraw(value);
	else if (!strcmp(word, "dup"))
		bus = dup(bus);
	else if (!strcmp(word, "detach"))
		detach();
	else if (!strcmp(word, "until"))
		wait_for_file(value);
	else if (!strcmp(word, "sleep"))
		usleep(atoi(value) * 1000);
	else if (!strcmp(word, "signal"))
		kill(getpid(), atoi(value));
	else if (strcmp(word, "nobody") || setuid(NOBODY))
		errx(2, "cannot do %s", word);
}

/* A word's value follows it after =. */
int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++) {
		char *value = argv[i];
		const char *word = strsep(&value, "=");

		act(word, value);
	}
	return 0;
}
