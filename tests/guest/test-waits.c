// SPDX-License-Identifier: GPL-2.0
/* Who waits for whom. Each test counts the times that a process sleeps. A backpack is bound. */

#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../check.h"
#include "sim.h"

#define BACKPACK	"/sys/kernel/debug/lcd-sim/i2c/address"
#define FILES		200
#define OPENS		40

/* The kernel has a few reasons of its own to make a process sleep, but not one for each file. */
#define SLEEPS_MAX	8

static pid_t flooder;

static long sleeps(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);
	return usage.ru_nvcsw;
}

/* On one core, a preemptible kernel stops the writer in mid-write whenever a test wakes up. */
static int start_flood(void **state)
{
	static char text[1 << 16];
	cpu_set_t first;
	int lcd;

	CPU_ZERO(&first);
	CPU_SET(0, &first);
	if (sched_setaffinity(0, sizeof(first), &first))
		return -1;

	flooder = fork();
	if (flooder)
		return flooder < 0;

	memset(text, '\r', sizeof(text));
	sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){ 0 });
	lcd = open("/dev/lcd", O_WRONLY);
	while (write(lcd, text, sizeof(text)) > 0)
		;
	_exit(1);
}

static int stop_flood(void **state)
{
	int status;

	kill(flooder, SIGKILL);
	return waitpid(flooder, &status, 0) != flooder || !WIFSIGNALED(status);
}

static void open_never_waits_for_a_writer(void **state)
{
	long slept = 0;

	for (int i = 0; i < OPENS; i++) {
		int lcd;

		usleep(1000);
		slept -= sleeps();
		lcd = open("/dev/lcd", i % 2 ? O_WRONLY : O_RDONLY);
		assert_int_equal(close(lcd), 0);
		slept += sleeps();
	}
	assert_in_range(slept, 0, SLEEPS_MAX);
}

static void open_private_screens(void)
{
	for (int i = 0; i < FILES; i++)
		if (dprintf(open("/dev/lcd", O_WRONLY), "\033[?1602h%d", i) < 0)
			_exit(1);
	usleep(50000);
}

static void write_to_many_files(void)
{
	for (int i = 0; i < FILES; i++)
		if (dprintf(open("/dev/lcd", O_WRONLY), "\f%d", i) < 0)
			_exit(1);
}

/* Runs @prepare in a child, and returns how often that then sleeps while it exits. */
static long sleeps_of_an_exit(void (*prepare)(void))
{
	long *before = mmap(NULL, sizeof(*before), PROT_READ | PROT_WRITE,
			    MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	struct rusage usage;
	pid_t child = fork();
	int status;

	if (!child) {
		prepare();
		*before = sleeps();
		_exit(0);
	}
	assert_int_equal(wait4(child, &status, 0, &usage), child);
	assert_int_equal(status, 0);
	return usage.ru_nvcsw - *before;
}

static void an_exit_does_not_wait_once_a_private_screen(void **state)
{
	write_file("/dev/lcd", "\fshared");
	assert_in_range(sleeps_of_an_exit(open_private_screens), 0, SLEEPS_MAX);
	usleep(200000);
	assert_string_equal(sim_glass(), "shared|");
}

static void an_exit_waits_for_what_was_written(void **state)
{
	assert_in_range(sleeps_of_an_exit(write_to_many_files), 0, SLEEPS_MAX);
	assert_string_equal(sim_glass(), "199|");
}

static void an_exit_does_not_try_a_dead_bus_once_a_file(void **state)
{
	write_file(BACKPACK, "0");
	assert_in_range(sleeps_of_an_exit(write_to_many_files), 0, SLEEPS_MAX);
	write_file(BACKPACK, "39");
	sleep(1);
	assert_string_equal(sim_glass(), "199|");
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(an_exit_does_not_wait_once_a_private_screen),
		cmocka_unit_test(an_exit_waits_for_what_was_written),
		cmocka_unit_test(an_exit_does_not_try_a_dead_bus_once_a_file),
		cmocka_unit_test_setup_teardown(open_never_waits_for_a_writer, start_flood,
						stop_flood),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
