// SPDX-License-Identifier: GPL-2.0
/* A huge write and many open files. The times are printed, and not judged. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../check.h"
#include "sim.h"

#define MEGABYTE	1000000
#define FILES		1000

/* What the kernel has allocated for itself. Only differences matter. */
static long kernel_kb(void)
{
	FILE *info = fopen("/proc/meminfo", "r");
	long kb, sum = 0;
	int found = 0;
	char name[32];

	assert_non_null(info);
	while (fscanf(info, "%31s %ld%*[^\n]", name, &kb) == 2) {
		if (!strcmp(name, "SUnreclaim:") || !strcmp(name, "VmallocUsed:")) {
			sum += kb;
			found++;
		}
	}
	fclose(info);
	assert_int_equal(found, 2);
	return sum;
}

/* In one system call, all on the top row. */
static void write_megabytes(int count)
{
	static char text[MEGABYTE];
	struct iovec pieces[100];
	int lcd = open("/dev/lcd", O_WRONLY);
	long long start;

	memset(text, '#', sizeof(text));
	for (size_t at = 0; at < sizeof(text); at += 100)
		memcpy(text + at, "\033[H", 3);
	for (int i = 0; i < count; i++)
		pieces[i] = (struct iovec){ text, sizeof(text) };

	start = now_ns();
	if (writev(lcd, pieces, count) != (ssize_t)count * MEGABYTE || close(lcd))
		_exit(1);
	dprintf(STDOUT_FILENO, "# %d MB: %lld ns a byte\n", count,
		(now_ns() - start) / count / MEGABYTE);
}

static void a_write_of_100_mb_starves_nobody(void **state)
{
	long before = kernel_kb(), most = before;
	unsigned int rounds = 0;
	int status;

	write_megabytes(1);
	if (!fork()) {
		write_megabytes(100);
		_exit(0);
	}
	while (!waitpid(-1, &status, WNOHANG)) {
		char text[32], glass[48];
		long kb;

		sprintf(text, "\033[2H%u", ++rounds);
		sprintf(glass, "################|%u", rounds);
		write_file("/dev/lcd", text);
		assert_string_equal(sim_glass(), glass);
		kb = kernel_kb();
		if (kb > most)
			most = kb;
		sleep(1);
	}
	printf("# meanwhile %u rows of another writer, and %ld kB more\n", rounds, most - before);
	assert_int_equal(status, 0);
	assert_true(rounds >= 3);
	/* A hundredth of the write: the driver may keep none of it. */
	assert_in_range(most - before, 0, 1000);
}

static void a_thousand_files_each_keep_their_state(void **state)
{
	long long start = now_ns(), first_tenth = 0;
	long before = kernel_kb(), grown;
	int files[FILES];

	for (int i = 0; i < FILES; i++) {
		files[i] = open("/dev/lcd", O_WRONLY);
		assert_true(dprintf(files[i], "\f\033[Lx%d", i % 10) > 0);
		if (i == FILES / 10)
			first_tenth = now_ns() - start;
	}
	grown = kernel_kb() - before;
	printf("# %d files: %lld us each, %lld of the first tenth; %ld kB\n", FILES,
	       (now_ns() - start) / FILES / 1000, first_tenth / (FILES / 10) / 1000, grown);
	/* No file gets a page to itself. Under 100 bytes each, the measurement has missed them. */
	assert_in_range(grown, FILES / 10, 2 * FILES);

	for (int i = 0; i < FILES; i++) {
		assert_true(dprintf(files[i], ";%d", i % 10) > 0);
		assert_int_equal(close(files[i]), 0);
	}
	assert_string_equal(sim_glass(), "0123456789|");
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_thousand_files_each_keep_their_state),
		cmocka_unit_test(a_write_of_100_mb_starves_nobody),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
