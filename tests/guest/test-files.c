// SPDX-License-Identifier: GPL-2.0
/* What only system calls can show of /dev/lcd. The node "lit" is bound. */

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "../check.h"
#include "sim.h"

#define DRIVER	"/sys/bus/platform/drivers/auxlcd/"

static int lcd;

static void put(int fd, const char *text)
{
	assert_int_equal(write(fd, text, strlen(text)), strlen(text));
}

static void sync_and_see(const char *glass)
{
	assert_int_equal(fsync(lcd), 0);
	assert_string_equal(sim_glass(), glass);
}

static int open_blank(void **state)
{
	write_file("/dev/lcd", "\f\033[Lc");
	sim_control("zero");
	lcd = open("/dev/lcd", O_RDWR);
	return lcd < 0;
}

static int close_lcd(void **state)
{
	close(lcd);
	return 0;
}

static void write_returns_before_the_paint(void **state)
{
	put(lcd, "soon");
	assert_string_equal(sim_glass(), "|");
	sync_and_see("soon|");
}

/* The worst moment is just after the kernel's tick, and one falls on each whole second. */
static void a_write_is_painted_within_20_ms(void **state)
{
	for (const char *letter = "abcd"; *letter; letter++) {
		struct timespec tick = { .tv_sec = now_ns() / 1000000000 + 1 };
		long long written;

		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &tick, NULL);
		dprintf(lcd, "\033[Lx9y1;%c", *letter);
		written = now_ns();
		usleep(50000);
		assert_in_range(sim_number("last_data") - written, 0, 20000000);
	}
	assert_string_equal(sim_glass(), "|         d");
}

static void close_waits_for_the_glass(void **state)
{
	put(lcd, "closed");
	assert_int_equal(close(dup(lcd)), 0);
	assert_string_equal(sim_glass(), "closed|");
}

static void o_sync_waits_for_the_glass(void **state)
{
	int fd = open("/dev/lcd", O_WRONLY | O_SYNC);

	put(fd, "synced");
	assert_string_equal(sim_glass(), "synced|");
	close(fd);
}

static void a_flood_is_shown_as_it_goes(void **state)
{
	for (int i = 0; i < 100; i++) {
		dprintf(lcd, "\r%c", 'A' + i % 26);
		usleep(1000);
	}
	assert_in_range(sim_number("instructions"), 2 * 4, 2 * 10);
}

static void each_file_has_its_cursor_and_parser(void **state)
{
	int other = open("/dev/lcd", O_WRONLY);

	put(lcd, "ab\033[Lx");
	put(other, "\033[LC\033[Ly1;12");
	put(lcd, "4;c");
	put(other, "3");
	sync_and_see("ab  c|123");
	assert_string_equal(sim_state("cursor"), "3,1");
	put(lcd, "d");
	sync_and_see("ab  cd|123");
	assert_string_equal(sim_state("cursor"), "6,0");
	close(other);
}

static void a_sequence_may_pause_at_any_byte(void **state)
{
	for (const char *at = "\033[LG10a1f;\033[Lx2y1;\001\033[Hx"; *at; at++) {
		assert_int_equal(write(lcd, at, 1), 1);
		sleep(1);
	}
	assert_int_equal(fsync(lcd), 0);
	assert_memory_equal(sim_glass(), "x|  {0a1f", 9);
}

static void a_character_may_be_split(void **state)
{
	put(lcd, "30\302");
	sync_and_see("30<c2>|");
	put(lcd, "\260C");
	sync_and_see("30<df>C|");
}

/* Each write spoils the screen and then restores it, so any instruction means a torn one. */
static void a_write_of_4096_bytes_is_atomic(void **state)
{
	char block[4096];

	memset(block, '#', sizeof(block));
	memcpy(block + sizeof(block) - 6, "\fwhole", 6);
	put(lcd, "whole");
	sync_and_see("whole|");
	sim_control("zero");

	for (int writer = 0; writer < 3; writer++) {
		if (fork())
			continue;
		lcd = open("/dev/lcd", O_WRONLY);
		for (int i = 0; i < 60; i++)
			if (write(lcd, block, sizeof(block)) < 0 || (i % 4 == writer && fsync(lcd)))
				_exit(1);
		_exit(0);
	}
	for (int status; wait(&status) > 0;)
		assert_int_equal(status, 0);
	sync_and_see("whole|");
	assert_int_equal(sim_number("instructions"), 0);
}

static void any_length_is_accepted(void **state)
{
	size_t size = 1000003;
	char *text = malloc(size);

	memset(text, 'x', size);
	memcpy(text + size - 4, "\nend", 4);
	assert_int_equal(write(lcd, text, size), size);
	free(text);
	sync_and_see("xxxxxxxxxxxxxxxx|end");
}

static void a_bad_pointer_changes_nothing(void **state)
{
	assert_fails(write(lcd, *state, 1), EFAULT);
	assert_int_equal(write(lcd, "", 0), 0);
	sync_and_see("|");
}

static void read_gives_a_snapshot(void **state)
{
	char text[64] = "", rest[64];

	sprintf(rest, "°Cż%-11s\n%-16s\n", "\1", "last");
	put(lcd, "21\337Cż\1\nlast");
	assert_int_equal(read(lcd, text, 2), 2);
	put(lcd, "\fchanged");
	assert_int_equal(read(lcd, text, sizeof(text)), strlen(rest));
	assert_string_equal(text, rest);
	assert_int_equal(read(lcd, text, sizeof(text)), 0);
}

static void read_gives_codes_under_raw(void **state)
{
	char text[64];

	put(lcd, "°ż\033%@\344\016");
	assert_int_equal(read(lcd, text, sizeof(text)), 34);
	assert_memory_equal(text, "\337z\344\6 ", 5);
}

/* Python's open() seeks to the end for "a+", and so does the C library's. */
static void a_file_may_be_opened_to_append_and_read(void **state)
{
	int fd = open("/dev/lcd", O_RDWR | O_APPEND);
	char text[64];

	assert_int_equal(lseek(fd, 0, SEEK_END), 0);
	put(fd, "added");
	assert_int_equal(read(fd, text, sizeof(text)), 34);
	assert_memory_equal(text, "added ", 6);
	assert_int_equal(close(fd), 0);
	assert_string_equal(sim_glass(), "added|");
}

static void on_alarm(int signal)
{
}

static void signals_shorten_no_wait(void **state)
{
	struct itimerval storm = { .it_interval.tv_usec = 1000, .it_value.tv_usec = 1000 };

	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = on_alarm }, NULL);
	setitimer(ITIMER_REAL, &storm, NULL);
	put(lcd, "\033[LIunder a storm\nof signals");
	assert_int_equal(fsync(lcd), 0);
	alarm(0);
	assert_string_equal(sim_glass(), "under a storm|of signals");
	assert_int_equal(sim_number("breaches"), 0);
	put(lcd, "\033[Lb");
}

static void a_gone_device_gives_enodev(void **state)
{
	char byte;

	write_file(DRIVER "unbind", "lit");
	assert_fails(write(lcd, "x", 1), ENODEV);
	assert_fails(read(lcd, &byte, 1), ENODEV);
	assert_fails(fsync(lcd), ENODEV);

	write_file(DRIVER "bind", "lit");
	assert_fails(write(lcd, "x", 1), ENODEV);
	assert_string_equal(sim_glass(), "auxlcd ready|");
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, open_blank, close_lcd)

int main(void)
{
	static const struct CMUnitTest tests[] = {
		TEST(write_returns_before_the_paint),
		TEST(a_write_is_painted_within_20_ms),
		TEST(close_waits_for_the_glass),
		TEST(o_sync_waits_for_the_glass),
		TEST(a_flood_is_shown_as_it_goes),
		TEST(each_file_has_its_cursor_and_parser),
		TEST(a_sequence_may_pause_at_any_byte),
		TEST(a_character_may_be_split),
		TEST(a_write_of_4096_bytes_is_atomic),
		TEST(any_length_is_accepted),
		TEST(a_bad_pointer_changes_nothing),
		TEST(read_gives_a_snapshot),
		TEST(read_gives_codes_under_raw),
		TEST(a_file_may_be_opened_to_append_and_read),
		TEST(signals_shorten_no_wait),
		TEST(a_gone_device_gives_enodev),
	};

	/* A refresh would add to the instructions that are counted here. */
	write_file("/sys/class/misc/lcd/refresh_s", "0");
	return cmocka_run_group_tests(tests, NULL, NULL);
}
