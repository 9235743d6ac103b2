// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd among signals, children and event loops. The node "lit" is bound. */

#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../check.h"
#include "sim.h"

#define PIECE	4096

static int lcd;

static void put(int fd, const char *text)
{
	assert_int_equal(write(fd, text, strlen(text)), strlen(text));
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

static void on_signal(int signal)
{
}

/* It is under way on return, and exits with 0 if it was cut short between two pieces. */
static pid_t start_long_write(void)
{
	/* Many seconds of work. The emulator runs one core at a time, which delays a paint. */
	static char text[32000 * PIECE];
	pid_t child = fork();
	ssize_t written;

	if (child) {
		while (!sim_number("instructions"))
			usleep(5000);
		return child;
	}
	sigaction(SIGINT, &(struct sigaction){ .sa_handler = on_signal }, NULL);
	written = write(lcd, text, sizeof(text));
	_exit(written <= 0 || written == sizeof(text) || written % PIECE);
}

static void assert_succeeds(pid_t child)
{
	int status;

	assert_int_equal(waitpid(child, &status, 0), child);
	assert_int_equal(status, 0);
}

static void a_caught_signal_ends_a_long_write(void **state)
{
	pid_t child = start_long_write();

	kill(child, SIGINT);
	assert_succeeds(child);
}

static void a_stop_ends_a_long_write(void **state)
{
	pid_t child = start_long_write();

	kill(child, SIGSTOP);
	waitpid(child, NULL, WUNTRACED);
	kill(child, SIGCONT);
	assert_succeeds(child);
}

static void the_freezer_ends_a_long_write(void **state)
{
	cpu_set_t cores;
	pid_t child;

	if (access("/sys/module/suspend", F_OK))
		skip();

	/* In the emulator, a writer on another core can hold up the start of a suspend for long. */
	CPU_ZERO(&cores);
	CPU_SET(0, &cores);
	assert_int_equal(sched_setaffinity(0, sizeof(cores), &cores), 0);
	child = start_long_write();
	write_file("/sys/module/suspend/parameters/pm_test_delay", "0");
	write_file("/sys/power/pm_test", "freezer");
	write_file("/sys/power/state", "freeze");
	assert_succeeds(child);
}

static void a_child_that_only_closes_paints_nothing(void **state)
{
	int go[2];
	pid_t child;

	assert_int_equal(pipe(go), 0);
	child = fork();
	if (!child)
		_exit(read(go[0], &child, 1) != 1 || close(lcd) || sim_number("instructions"));
	usleep(20000);
	put(lcd, "half");
	put(go[1], "!");
	assert_succeeds(child);
}

static void each_process_that_wrote_waits(void **state)
{
	int done[2];
	pid_t child;
	char byte;

	assert_int_equal(pipe(done), 0);
	put(lcd, "\033[LIparent");
	child = fork();
	if (!child)
		_exit(write(lcd, " child", 6) < 0 || write(done[1], "", 1) < 0 || sleep(1));
	assert_int_equal(read(done[0], &byte, 1), 1);
	assert_int_equal(close(dup(lcd)), 0);
	assert_memory_equal(sim_glass(), "parent", 6);
	assert_succeeds(child);
}

static void close_does_not_wait_under_o_nonblock(void **state)
{
	int fd = open("/dev/lcd", O_WRONLY | O_NONBLOCK);

	put(fd, "\033[LIlater");
	assert_int_equal(close(fd), 0);
	assert_string_equal(sim_glass(), "|");
	usleep(200000);
	assert_string_equal(sim_glass(), "later|");
}

static unsigned int events_within(int milliseconds, unsigned int wanted)
{
	struct epoll_event event = { .events = wanted };
	int epoll = epoll_create1(0);

	assert_int_equal(epoll_ctl(epoll, EPOLL_CTL_ADD, lcd, &event), 0);
	if (!epoll_wait(epoll, &event, 1, milliseconds))
		event.events = 0;
	close(epoll);
	return event.events;
}

static void assert_snapshot(const char *start)
{
	char text[64];

	assert_int_equal(pread(lcd, text, sizeof(text), 0), 34);
	assert_memory_equal(text, start, strlen(start));
	assert_int_equal(events_within(0, EPOLLIN), 0);
}

static void poll_tells_of_each_new_screen(void **state)
{
	char text[64];

	assert_int_equal(events_within(0, EPOLLIN | EPOLLOUT), EPOLLIN | EPOLLOUT);
	assert_int_equal(read(lcd, text, 1), 1);
	assert_int_equal(events_within(0, EPOLLIN), EPOLLIN);
	assert_snapshot("  ");

	put(lcd, "news");
	assert_int_equal(events_within(1000, EPOLLIN), EPOLLIN);
	assert_snapshot("news");
	put(lcd, "\fnews");
	assert_int_equal(events_within(100, EPOLLIN), 0);
}

static void poll_corrects_a_reader_of_half_a_frame(void **state)
{
	put(lcd, "half");
	assert_snapshot("half");
	put(lcd, "\f");
	assert_int_equal(events_within(1000, EPOLLIN), EPOLLIN);
}

static void poll_follows_a_marquee(void **state)
{
	write_file("/sys/class/misc/lcd/overflow", "marquee");
	write_file("/dev/lcd", "0123456789 and on and on");
	assert_snapshot("0123");
	assert_int_equal(events_within(1000, EPOLLIN), EPOLLIN);
	assert_snapshot("1234");
	write_file("/sys/class/misc/lcd/overflow", "cut");
}

static void sendfile_works_both_ways(void **state)
{
	int file = memfd_create("text", 0);
	char text[8];

	put(file, "sent");
	assert_int_equal(sendfile(lcd, file, &(off_t){ 0 }, 100), 4);
	assert_int_equal(close(dup(lcd)), 0);
	assert_string_equal(sim_glass(), "sent|");

	assert_int_equal(sendfile(file, lcd, &(off_t){ 0 }, 100), 34);
	assert_int_equal(pread(file, text, sizeof(text), 0), sizeof(text));
	assert_memory_equal(text, "sentsent", sizeof(text));
}

static void poll_tells_when_the_device_goes(void **state)
{
	pid_t child;

	assert_snapshot("  ");
	child = fork();
	if (!child)
		_exit(events_within(5000, EPOLLIN) != (EPOLLHUP | EPOLLERR));
	usleep(20000);
	write_file("/sys/bus/platform/drivers/auxlcd/unbind", "lit");
	assert_succeeds(child);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, open_blank, close_lcd)

int main(void)
{
	static const struct CMUnitTest tests[] = {
		TEST(a_child_that_only_closes_paints_nothing),
		TEST(each_process_that_wrote_waits),
		TEST(close_does_not_wait_under_o_nonblock),
		TEST(poll_tells_of_each_new_screen),
		TEST(poll_corrects_a_reader_of_half_a_frame),
		TEST(poll_follows_a_marquee),
		TEST(sendfile_works_both_ways),
		/* These use up the painter's budget, and a marquee would wait for it. */
		TEST(a_caught_signal_ends_a_long_write),
		TEST(a_stop_ends_a_long_write),
		TEST(the_freezer_ends_a_long_write),
		TEST(poll_tells_when_the_device_goes),
	};

	/* A refresh would add to the instructions that are counted here. */
	write_file("/sys/class/misc/lcd/refresh_s", "0");
	return cmocka_run_group_tests(tests, NULL, NULL);
}
