// SPDX-License-Identifier: GPL-2.0
/* For the debug kernel, whose reports are the judge here as much as the glass is. */

#include <fcntl.h>
#include <linux/kernel.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../check.h"
#include "sim.h"

#define DRIVER	"/sys/bus/platform/drivers/auxlcd/"
#define NODE	"dimmed"
#define WRITERS	16
#define WORKERS	(WRITERS + 4)
#define CYCLES	200

/* In memory that the workers share. */
static struct {
	_Atomic unsigned int written, gone, faults, unexpected;
} *counts;

static bool try_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	bool written = write(fd, text, strlen(text)) > 0;

	close(fd);
	return written;
}

static void count(ssize_t result)
{
	if (result >= 0)
		counts->written++;
	else if (errno == ENODEV)
		counts->gone++;
	else if (errno == EFAULT)
		counts->faults++;
	else
		counts->unexpected++;
}

static void write_noise(void)
{
	int noise = open("/dev/urandom", O_RDONLY);
	int lcd = open("/dev/lcd", O_WRONLY | (rand() % 4 ? 0 : O_SYNC));
	char bytes[5000];

	for (int round = 0; lcd >= 0 && round < 3; round++) {
		ssize_t size = read(noise, bytes, rand() % 8 ? 40 : sizeof(bytes));

		count(write(lcd, rand() % 8 ? bytes : MAP_FAILED, max(size, 1)));
		usleep(rand() % 100000);
	}
	close(lcd);
	close(noise);
}

static void read_screen(void)
{
	int lcd = open("/dev/lcd", O_RDONLY);
	char bytes[20];

	while (lcd >= 0 && read(lcd, rand() % 8 ? bytes : MAP_FAILED, sizeof(bytes)) > 0)
		usleep(rand() % 50000);
	close(lcd);
}

static void change_setting(void)
{
	static const char *const changes[][2] = {
		{ "misc/lcd/overflow", "marquee" }, { "misc/lcd/overflow", "wrap" },
		{ "misc/lcd/marquee_ms", "50" }, { "misc/lcd/scroll", "1" },
		{ "misc/lcd/rom", "a02" }, { "misc/lcd/refresh_s", "1" },
		{ "misc/lcd/clock_khz", "150" }, { "misc/lcd/contrast", "50" },
		{ "leds/lcd::backlight/trigger", "timer" },
		{ "leds/lcd::backlight/brightness", "9" },
	};
	const char *const *change = changes[rand() % ARRAY_SIZE(changes)];
	char path[64];

	snprintf(path, sizeof(path), "/sys/class/%s", change[0]);
	try_write(path, change[1]);
	try_write("/dev/lcd", rand() % 2 ? "\033[L*" : "\033[L-\033[L+");
}

static void on_signal(int signal)
{
}

static pid_t start_worker(unsigned int number)
{
	pid_t child = fork();

	if (child)
		return child;
	srand(getpid());
	for (;;) {
		(number < WRITERS ? write_noise : number % 2 ? read_screen : change_setting)();
		usleep(rand() % 100000);
	}
}

static void a_plain_frame_shows_right(void)
{
	write_file(DRIVER "bind", NODE);
	write_file("/dev/lcd", "still\nhere");
	assert_string_equal(sim_glass(), "still|here");
	assert_int_equal(sim_number("breaches"), 0);
	write_file(DRIVER "unbind", NODE);
}

static void users_against_200_unbinds(void **state)
{
	pid_t workers[WORKERS];

	counts = mmap(NULL, sizeof(*counts), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		      -1, 0);
	sigaction(SIGUSR1, &(struct sigaction){ .sa_handler = on_signal }, NULL);
	for (unsigned int i = 0; i < WORKERS; i++)
		workers[i] = start_worker(i);

	for (unsigned int cycle = 0; cycle < CYCLES; cycle++) {
		unsigned int victim = rand() % WORKERS;

		write_file(DRIVER "bind", NODE);
		usleep(rand() % 40000);
		kill(workers[victim], cycle % 4 ? SIGUSR1 : SIGKILL);
		write_file(DRIVER "unbind", NODE);
		if (cycle % 4 == 0)
			workers[victim] = start_worker(victim);
	}
	for (unsigned int i = 0; i < WORKERS; i++)
		kill(workers[i], SIGKILL);
	while (wait(NULL) > 0)
		;

	assert_true(counts->written > CYCLES && counts->gone > CYCLES && counts->faults);
	assert_int_equal(counts->unexpected, 0);
	a_plain_frame_shows_right();
}

/* Fails the first allocation of a probe, then the second, and so on to the last. */
static void every_allocation_may_fail(void **state)
{
	int bind = open(DRIVER "bind", O_WRONLY);
	int nth = open("/proc/thread-self/fail-nth", O_RDWR);
	unsigned int failures = 0;
	char left[16] = "0";

	write_file("/sys/kernel/debug/failslab/verbose", "0");
	write_file("/sys/kernel/debug/failslab/ignore-gfp-wait", "0");
	for (unsigned int n = 1; left[0] == '0'; n++) {
		char number[16];
		bool bound;

		assert_true(write(nth, number, sprintf(number, "%u", n)) > 0);
		bound = write(bind, NODE, strlen(NODE)) > 0;
		assert_true(pread(nth, left, sizeof(left), 0) > 0);
		assert_true(write(nth, "0", 1) > 0);

		failures += !bound;
		if (bound)
			write_file(DRIVER "unbind", NODE);
		assert_int_equal(access("/sys/class/misc/lcd", F_OK), -1);
	}
	assert_true(failures > 20);
	a_plain_frame_shows_right();
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(users_against_200_unbinds),
		cmocka_unit_test(every_allocation_may_fail),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
