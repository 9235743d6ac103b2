// SPDX-License-Identifier: GPL-2.0
/* Writers that wait while the bus fails or the device goes. The backpack at 0x27 is bound. */

#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../check.h"
#include "sim.h"

#define BACKPACK	"/sys/kernel/debug/lcd-sim/i2c/address"
#define DRIVER		"/sys/bus/i2c/drivers/auxlcd/"

static void every_wait_reports_a_failed_bus(void **state)
{
	int lcd = open("/dev/lcd", O_WRONLY);
	int synced = open("/dev/lcd", O_WRONLY | O_SYNC);
	int idle = open("/dev/lcd", O_WRONLY);

	write_file(BACKPACK, "0");
	assert_int_equal(write(lcd, "\fa", 2), 2);
	assert_fails(fsync(lcd), EIO);
	assert_fails(write(synced, "\033[Ly1x0;b", 9), EIO);
	assert_fails(close(synced), EIO);
	assert_int_equal(close(idle), 0);

	write_file(BACKPACK, "39");
	sim_control("powercut");
	assert_int_equal(close(lcd), 0);
	assert_string_equal(sim_glass(), "a|b");
}

/* An initialisation takes over 40 ms, during which the glass is as it was. Exits with errno. */
static pid_t start_waiting_writer(void)
{
	int ready[2];
	pid_t child;
	char byte;

	write_file("/dev/lcd", "\fbefore");
	assert_int_equal(pipe(ready), 0);
	child = fork();
	if (!child) {
		int lcd = open("/dev/lcd", O_WRONLY);

		if (write(lcd, "\033[LI", 4) < 0 || write(ready[1], "", 1) < 0)
			_exit(0);
		_exit(fsync(lcd) ? errno : 0);
	}
	assert_int_equal(read(ready[0], &byte, 1), 1);
	usleep(5000);
	return child;
}

static void a_waiting_writer_can_be_killed(void **state)
{
	pid_t child = start_waiting_writer();
	int status;

	kill(child, SIGKILL);
	waitpid(child, &status, 0);
	assert_int_equal(WTERMSIG(status), SIGKILL);
	assert_string_equal(sim_glass(), "before|");
}

static void unbind_releases_a_waiting_writer(void **state)
{
	pid_t child = start_waiting_writer();
	glob_t bound;
	int status;

	assert_int_equal(glob(DRIVER "*-0027", 0, NULL, &bound), 0);
	write_file(DRIVER "unbind", basename(bound.gl_pathv[0]));
	waitpid(child, &status, 0);
	assert_int_equal(WEXITSTATUS(status), ENODEV);
	assert_string_equal(sim_glass(), "auxlcd stopped|");
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_wait_reports_a_failed_bus),
		cmocka_unit_test(a_waiting_writer_can_be_killed),
		cmocka_unit_test(unbind_releases_a_waiting_writer),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
