// SPDX-License-Identifier: GPL-2.0
/*
 * The method of finding a faulty line by reading the module. The module pulls up each of its inputs
 * but E, so an open line is high on its side of the break. Each test returns the first fault with
 * its cure, or NULL.
 */

#include "../base/strutils.h"
#include "line-test.h"

#define WRONG_ORDER	"each line works, but commands go wrong: check the order of the data lines"

/* Returns the fault of a signal whose line is open. */
const char *describe_open_line(const struct line_test *test, enum signal signal)
{
	return format("%s is open: %s", test->names[signal], test->open_cure);
}

/* Finds a line that is stuck low or shorted to another. With E low, the module drives none. */
const char *find_short_or_die(const struct line_test *test)
{
	unsigned int low = test->pulled_down(test->lines, SIGNAL_E);

	if (low)
		return format(STUCK_LOW, test->names[__builtin_ctz(low)]);

	for (enum signal held = SIGNAL_RW; held < SIGNALS; held++) {
		low = test->names[held] ? test->pulled_down(test->lines, held) : 0;
		if (!low)
			continue;
		/* A data line is named first. */
		if (held < SIGNAL_DB0)
			return format(SHORTED, test->names[__builtin_ctz(low)], test->names[held]);
		return format(SHORTED, test->names[held], test->names[__builtin_ctz(low)]);
	}
	return NULL;
}

/*
 * The same value over and over means the same in 4-bit and 8-bit mode, in step or out of step. If
 * RS is high, it fills the memory.
 */
static void flood_or_die(struct lcd_bus *bus, unsigned int chip, u8 byte)
{
	for (unsigned int i = 0; i < STROBES_FOR_ALL_CELLS; i++) {
		/* The first strobes may make a clear or a home, and a zero can take as long. */
		bool may_be_slow = i < 4 || !byte;

		bus->ops->write(bus, BIT(chip), false, byte >> (8 - bus->width));
		bus->ops->wait(bus, may_be_slow ? SLOWEST_HOME_NS : SLOWEST_COMMAND_NS);
	}
}

/* Returns the mask of the data lines that are high in both of two reads of the status. */
static unsigned int high_lines_or_die(struct lcd_bus *bus, unsigned int chip)
{
	unsigned int high = ~0U;

	for (unsigned int i = 0; i < 2; i++) {
		high &= bus->ops->read(bus, chip, false, BIT(bus->width) - 1);
		bus->ops->wait(bus, SLOWEST_COMMAND_NS);
	}
	return high;
}

/* Sets the address to 0, and then all that the module drives should be low. */
static const char *find_dead_line_or_die(const struct line_test *test, unsigned int chip)
{
	struct lcd_bus *bus = test->controller.bus;
	enum signal lowest = bus->width == 8 ? SIGNAL_DB0 : SIGNAL_DB4;
	unsigned int all = BIT(bus->width) - 1;
	unsigned int high, open, after_ones;

	flood_or_die(bus, chip, HD44780_TEXT_ADDRESS);
	flood_or_die(bus, chip, 0);
	high = high_lines_or_die(bus, chip);
	if (high == all)
		return format("the module never answers: check its supply, %s, and that %s %s",
			      test->names[chip ? SIGNAL_E2 : SIGNAL_E], test->names[SIGNAL_RW],
			      "is not grounded");

	open = high;
	if (test->pull_data) {
		test->pull_data(test->lines, false);
		open &= ~high_lines_or_die(bus, chip);
		test->pull_data(test->lines, true);
	}
	if (open)
		return describe_open_line(test, lowest + __builtin_ctz(open));

	flood_or_die(bus, chip, 0xff);
	after_ones = high_lines_or_die(bus, chip);
	if (after_ones == high)
		return format("the module takes no writes: %s is stuck high or open",
			      test->names[SIGNAL_RW]);
	if (high)
		return format(STUCK_HIGH, test->names[lowest + __builtin_ctz(high)]);

	/* The status would have its busy flag low. */
	if (after_ones != all)
		return NULL;
	if (!test->pull_data)
		return describe_open_line(test, SIGNAL_RS);
	return format("the module takes commands for text: %s is stuck high or open",
		      test->names[SIGNAL_RS]);
}

/* Writes @count cells from @address on, and reads them back. Only the bits of @mask exist. */
const char *test_memory_or_die(struct line_test *test, unsigned int chip, u8 address,
			       unsigned int count, u8 mask)
{
	static const u8 patterns[] = { 0x55, 0xaa };
	struct hd44780 *controller = &test->controller;

	for (size_t pass = 0; pass < ARRAY_SIZE(patterns); pass++) {
		hd44780_command(controller, BIT(chip), address);
		for (unsigned int i = 0; i < count; i++)
			hd44780_data(controller, BIT(chip), (patterns[pass] ^ i) & mask);

		hd44780_command(controller, BIT(chip), address);
		for (unsigned int i = 0; i < count; i++) {
			u8 written = (patterns[pass] ^ i) & mask;

			if ((hd44780_read(controller, chip, true) & mask) != written)
				return format("memory does not hold at 0x%02x: %s", address + i,
					      "try shorter wires, and check the module's supply");
		}
	}
	return NULL;
}

static const char *test_text_or_die(struct line_test *test, unsigned int chip)
{
	const u8 second_line = HD44780_TEXT_ADDRESS | HD44780_SECOND_LINE;
	struct hd44780 *controller = &test->controller;

	/* If this text is taken for a command, it sets an address. */
	hd44780_command(controller, BIT(chip), HD44780_TEXT_ADDRESS);
	hd44780_data(controller, BIT(chip), second_line);
	if (hd44780_read(controller, chip, false) == HD44780_SECOND_LINE)
		return format("the module takes text for commands: %s is stuck low",
			      test->names[SIGNAL_RS]);

	return test_memory_or_die(test, chip, HD44780_TEXT_ADDRESS, HD44780_LINE_CELLS, 0xff) ?:
	       test_memory_or_die(test, chip, second_line, HD44780_LINE_CELLS, 0xff);
}

/*
 * Starts a module whose lines have no short, and tests whether it takes commands and keeps text. If
 * it does not, looks for the line that is to blame. The module is left switched off.
 */
const char *find_module_fault_or_die(struct line_test *test)
{
	struct hd44780 *controller = &test->controller;
	const char *symptom = NULL;

	hd44780_start(controller, HD44780_FUNCTION_TWO_LINES);
	if (controller->flag_failed)
		symptom = WRONG_ORDER;

	/* Over I2C, reading the busy flag takes longer than the instruction does. */
	controller->polling = false;
	for (unsigned int chip = 0; chip < controller->bus->chips && !symptom; chip++)
		symptom = test_text_or_die(test, chip);
	if (!symptom)
		return NULL;

	for (unsigned int chip = 0; chip < controller->bus->chips; chip++) {
		const char *cause = find_dead_line_or_die(test, chip);

		if (cause)
			return cause;
	}
	return symptom;
}
