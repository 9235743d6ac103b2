/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BACKPACK_LINE_TEST_H
#define AUXLCD_COMMON_BACKPACK_LINE_TEST_H

#include "../../../driver/hd44780/controller.h"
#include "../display/display.h"

/* Enough strobes to pass every cell of the module's memory, whether in step or not. */
#define STROBES_FOR_ALL_CELLS	(2 * HD44780_CELLS + 4)

/* What an instruction can take, at the slowest clock that is tested. */
#define SLOWEST_KHZ		50
#define SLOWEST_HOME_NS		9000000
#define SLOWEST_COMMAND_NS	250000

#define STUCK_LOW	"%s is stuck low: look for a short to ground"
#define STUCK_HIGH	"%s is stuck high: look for a short to the supply"
#define SHORTED		"%s is shorted to %s: look for a solder bridge"

/**
 * struct line_test - a module that can be read, behind a backpack or on GPIO pins
 * @controller: on a bus that reads. The bus and the two functions end the program if they fail.
 * @lines: what the two functions are given
 * @names: of each signal with its place, or NULL if it is not wired
 * @open_cure: for a line that is open
 * @pulled_down: holds E and one signal low, and pulls the others up. Returns the mask of those
 *	others that are low all the same.
 * @pull_data: sets the pull on the data lines for further reads. NULL if that is always up; then
 *	the owner must have ruled out that a line is stuck high.
 */
struct line_test {
	struct hd44780 controller;
	void *lines;
	const char *names[SIGNALS];
	const char *open_cure;
	unsigned int (*pulled_down)(void *lines, enum signal held);
	void (*pull_data)(void *lines, bool up);
};

const char *describe_open_line(const struct line_test *test, enum signal signal);
const char *find_short_or_die(const struct line_test *test);
const char *test_memory_or_die(struct line_test *test, unsigned int chip, u8 address,
			       unsigned int count, u8 mask);
const char *find_module_fault_or_die(struct line_test *test);

#endif
