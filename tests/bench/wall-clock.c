// SPDX-License-Identifier: GPL-2.0
/*
 * wall-clock BUS: a clock that drives the backpack at 0x27 as RPLCD does, and a second process that
 * watches the glass. That prints the number of seconds in which an unchanged cell went blank, the
 * bytes on I2C in a second, and the least and the most microseconds until a picture was whole.
 */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../guest/sim.h"

#define ADDRESS		0x27
#define PORT_RS		0x01
#define PORT_E		0x04
#define PORT_LIGHT	0x08

#define COLUMNS		16
#define ROWS		2

/* Long enough for two of the driver's refreshes, and for the minute to change. */
#define SECONDS		20
#define FIRST_SECOND	50
#define SECOND_NS	1000000000LL
#define LOOK_EVERY_US	1000

struct face {
	char rows[ROWS][COLUMNS + 1];
};

struct figures {
	int blanked_seconds;
	long long least_ns;
	long long most_ns;
};

static int bus;
static long long start_ns;

static struct face face_at(int second)
{
	struct face face = { { "", "Date  2026-01-01" } };
	unsigned int time = FIRST_SECOND + second;

	snprintf(face.rows[0], sizeof(face.rows[0]), "Time    12:%02u:%02u", time / 60 % 60,
		 time % 60);
	return face;
}

static void sleep_until(int second)
{
	long long left_ns = start_ns + second * SECOND_NS - now_ns();

	if (left_ns > 0)
		usleep(left_ns / 1000);
}

static void put(u8 levels)
{
	struct i2c_smbus_ioctl_data call = { I2C_SMBUS_WRITE, levels | PORT_LIGHT, I2C_SMBUS_BYTE };

	if (ioctl(bus, I2C_SMBUS, &call))
		err(1, "the backpack");
}

static void send_half(u8 levels)
{
	put(levels);
	put(levels);
	usleep(1);
	put(levels | PORT_E);
	usleep(1);
	put(levels);
	usleep(100);
}

static void send(u8 rs, u8 byte)
{
	send_half(rs | (byte & 0xf0));
	send_half(rs | (byte & 0x0f) << 4);
}

static void start_module(void)
{
	/* A PCF8574 powers up with E high, so its first byte is a stray strobe. */
	put(0);
	sim_control("pardon");
	usleep(50000);
	for (int i = 0; i < 3; i++) {
		send_half(0x30);
		usleep(4500);
	}
	send_half(0x20);
	send(0, 0x28);
	send(0, 0x0c);
	send(0, 0x06);
}

static void draw(const struct face *face)
{
	send(0, 0x01);
	usleep(2000);
	for (int row = 0; row < ROWS; row++) {
		send(0, 0x80 | row * 0x40);
		usleep(50);
		for (int column = 0; column < COLUMNS; column++)
			send(PORT_RS, face->rows[row][column]);
	}
}

static struct face look(void)
{
	const char *text = sim_glass();
	int first_length = strcspn(text, "|");
	struct face face;

	snprintf(face.rows[0], sizeof(face.rows[0]), "%-*.*s", COLUMNS, first_length, text);
	snprintf(face.rows[1], sizeof(face.rows[1]), "%-*s", COLUMNS, text + first_length + 1);
	return face;
}

static bool lacks_unchanged_cell(const struct face *seen, const struct face *old,
				 const struct face *new)
{
	for (int row = 0; row < ROWS; row++) {
		for (int column = 0; column < COLUMNS; column++) {
			char cell = new->rows[row][column];

			if (cell == old->rows[row][column] && cell != seen->rows[row][column])
				return true;
		}
	}
	return false;
}

static void watch_second(int second, struct figures *figures)
{
	const struct face old = face_at(second - 1), new = face_at(second);
	long long begin_ns = start_ns + second * SECOND_NS, latency_ns = 0;
	long long flickers = sim_number("flickers");
	bool has_blanked = false;

	while (now_ns() < begin_ns + SECOND_NS) {
		const struct face seen = look();

		has_blanked |= lacks_unchanged_cell(&seen, &old, &new);
		if (!latency_ns && !memcmp(&seen, &new, sizeof(seen)))
			latency_ns = sim_number("last_data") - begin_ns;
		usleep(LOOK_EVERY_US);
	}
	if (latency_ns <= 0)
		errx(1, "void: the glass shows %s", sim_glass());

	/* The module counts a clear or a blackout, even one that falls between two looks. */
	figures->blanked_seconds += has_blanked || sim_number("flickers") != flickers;
	figures->least_ns = min(figures->least_ns, latency_ns);
	figures->most_ns = max(figures->most_ns, latency_ns);
}

/* Second 0 only sets the screen up. */
static void watch(void)
{
	struct figures figures = { .least_ns = LLONG_MAX };
	long long bytes;

	sleep_until(1);
	bytes = atoll(sim_read("i2c/bytes"));
	for (int second = 1; second <= SECONDS; second++)
		watch_second(second, &figures);
	bytes = atoll(sim_read("i2c/bytes")) - bytes;

	if (sim_number("breaches"))
		errx(1, "void: %s", sim_state("last_breach"));
	printf("%d %.1f %lld %lld\n", figures.blanked_seconds, (double)bytes / SECONDS,
	       figures.least_ns / 1000, figures.most_ns / 1000);
}

int main(int argc, char **argv)
{
	int status;

	if (argc != 2)
		errx(2, "name the bus's device");
	bus = open(argv[1], O_RDWR);
	if (bus < 0 || ioctl(bus, I2C_SLAVE, ADDRESS))
		err(1, "%s", argv[1]);
	start_module();

	start_ns = now_ns();
	if (!fork()) {
		watch();
		return 0;
	}
	for (int second = 0; second <= SECONDS; second++) {
		const struct face face = face_at(second);

		sleep_until(second);
		draw(&face);
	}
	return wait(&status) < 0 || status;
}
