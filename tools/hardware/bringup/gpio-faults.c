// SPDX-License-Identifier: GPL-2.0
/* Finds a wiring fault by reading from the module. The first one found ends the program. */

#include "../../common/base/clock.h"
#include "../../common/base/errors.h"
#include "../../common/display/wiring.h"
#include "gpio-faults.h"

#define SLOWEST_KHZ	50
#define POWER_ON_NS	40000000
#define LONGEST_NS	9000000		/* any instruction, at the slowest clock */
#define SHORT_NS	250000		/* any but clear and home */
#define RISE_S		0.001		/* for a weak pull-up */

/* A return home takes 1520 us at 270 kHz. */
#define HOME_NS_KHZ	(1520000ULL * 270)
#define CLOCK_TRIALS	24

struct subject {
	const struct display_config *display;
	struct pins *pins;
	struct lcd_bus *bus;
	unsigned int chip;
	struct hd44780 controller;
};

/* Returns the name and the place of the lowest data line in @mask. */
static const char *data_line(const struct subject *subject, unsigned int mask)
{
	unsigned int bit = __builtin_ctz(mask);

	return wiring_describe(subject->display, pins_data_signal(subject->pins, bit));
}

static const char *enable_line(const struct subject *subject)
{
	return wiring_describe(subject->display, subject->chip ? SIGNAL_E2 : SIGNAL_E);
}

/* With E low the module drives nothing, so a pulled-up line is low only by a fault. */
static void find_shorts_or_die(const struct subject *subject)
{
	enum signal signals[1 + 8] = { SIGNAL_RS };
	const struct display_config *display = subject->display;
	unsigned int count = 1 + subject->bus->width;

	/* After RS come the data lines, from DB7 downwards. */
	for (unsigned int i = 1; i < count; i++)
		signals[i] = pins_data_signal(subject->pins, subject->bus->width - i);
	for (unsigned int i = 0; i < count; i++)
		pin_set_or_die(subject->pins, signals[i], LINE_PULLED_UP);
	pause_or_die(RISE_S);
	for (unsigned int i = 0; i < count; i++)
		if (!pin_get_or_die(subject->pins, signals[i]))
			die("%s is stuck low: look for a short to ground",
			    wiring_describe(display, signals[i]));

	for (unsigned int i = 0; i < count; i++) {
		pin_set_or_die(subject->pins, signals[i], LINE_LOW);
		pause_or_die(RISE_S);
		for (unsigned int other = i + 1; other < count; other++)
			if (!pin_get_or_die(subject->pins, signals[other]))
				die("%s is shorted to %s: look for a solder bridge",
				    wiring_describe(display, signals[other]),
				    wiring_describe(display, signals[i]));
		pin_set_or_die(subject->pins, signals[i], LINE_PULLED_UP);
	}
}

/*
 * The same value over and over means the same in 4-bit and 8-bit mode, in step or out of
 * step. If RS is stuck high, this many fill the memory.
 */
static void flood(const struct subject *subject, u8 byte)
{
	struct lcd_bus *bus = subject->bus;

	for (unsigned int i = 0; i < 2 * HD44780_CELLS; i++) {
		/* With what came before, the first strobes or a zero may make a clear or a home. */
		bool may_be_slow = i < 4 || !byte;

		bus->ops->write(bus, BIT(subject->chip), false, byte >> (8 - bus->width));
		bus->ops->wait(bus, may_be_slow ? LONGEST_NS : SHORT_NS);
	}
}

/* Returns the lines that are high in both of two reads of the status. */
static unsigned int high_lines(const struct subject *subject, enum line_mode bias)
{
	struct lcd_bus *bus = subject->bus;
	unsigned int high = ~0U;

	pins_allow_reads(subject->pins, bias);
	for (unsigned int i = 0; i < 2; i++) {
		high &= bus->ops->read(bus, subject->chip, false, BIT(bus->width) - 1);
		bus->ops->wait(bus, SHORT_NS);
	}
	return high;
}

/* Sets the address to 0, and then all that the module drives should be low. */
static void find_dead_lines_or_die(const struct subject *subject)
{
	unsigned int all = subject->bus->width == 8 ? 0xff : 0x0f;
	unsigned int high, open, after_ones;

	flood(subject, HD44780_TEXT_ADDRESS);
	flood(subject, 0);
	high = high_lines(subject, LINE_PULLED_UP);
	open = high & ~high_lines(subject, LINE_PULLED_DOWN);
	if (high == all)
		die("the module never answers: check its supply, %s, and that %s is not grounded",
		    enable_line(subject), wiring_describe(subject->display, SIGNAL_RW));
	if (open)
		die("%s is open: look for a loose wire or a dry joint", data_line(subject, open));

	flood(subject, 0xff);
	after_ones = high_lines(subject, LINE_PULLED_UP);
	if (after_ones == high)
		die("the module takes no writes: %s is stuck high or open",
		    wiring_describe(subject->display, SIGNAL_RW));
	if (high)
		die("%s is stuck high: look for a short to the supply", data_line(subject, high));
	if (after_ones == all)
		die("the module takes commands for text: %s is stuck high or open",
		    wiring_describe(subject->display, SIGNAL_RS));
}

static void check_commands_or_die(struct subject *subject)
{
	/* If it is taken for a command, it sets an address. */
	const u8 probe = HD44780_TEXT_ADDRESS | HD44780_SECOND_LINE;
	struct hd44780 *controller = &subject->controller;

	hd44780_start(controller, HD44780_FUNCTION_TWO_LINES);
	if (controller->flag_failed)
		die("each line works, but commands go wrong: check the order of the data lines");

	hd44780_command(controller, BIT(subject->chip), HD44780_TEXT_ADDRESS);
	hd44780_data(controller, BIT(subject->chip), probe);
	if (hd44780_read(controller, subject->chip, false) == HD44780_SECOND_LINE)
		die("the module takes text for commands: %s is stuck low",
		    wiring_describe(subject->display, SIGNAL_RS));
}

/* Writes @count cells from @address on, and reads them back. Only the bits of @mask exist. */
static void check_memory_or_die(struct subject *subject, u8 address, unsigned int count, u8 mask)
{
	static const u8 patterns[] = { 0x55, 0xaa };
	struct hd44780 *controller = &subject->controller;
	unsigned int chips = BIT(subject->chip);

	for (size_t pass = 0; pass < ARRAY_SIZE(patterns); pass++) {
		hd44780_command(controller, chips, address);
		for (unsigned int i = 0; i < count; i++)
			hd44780_data(controller, chips, (patterns[pass] ^ i) & mask);

		hd44780_command(controller, chips, address);
		for (unsigned int i = 0; i < count; i++) {
			u8 written = (patterns[pass] ^ i) & mask;
			u8 found = hd44780_read(controller, subject->chip, true) & mask;

			if (found != written)
				die("memory does not hold at 0x%02x: try shorter wires",
				    address + i);
		}
	}
}

/* Narrows down how long a return home takes. Being scheduled out only makes a trial useless. */
static void time_home(struct subject *subject, u32 delay_ns, u64 *least, u64 *most)
{
	const struct pins *pins = subject->pins;
	struct lcd_bus *bus = subject->bus;
	u64 earliest, latest;
	bool busy;

	hd44780_read(&subject->controller, subject->chip, false);
	if (bus->width == 4)
		bus->ops->write(bus, BIT(subject->chip), false, 0);
	bus->ops->write(bus, BIT(subject->chip), false, HD44780_HOME);
	earliest = pins->before_strobe;
	latest = pins->last_strobe;
	bus->ops->wait(bus, delay_ns);

	do {
		busy = bus->ops->read(bus, subject->chip, false, 0xff) >> (bus->width - 1);
		if (busy)
			*least = max(*least, pins->before_strobe - latest);
		else
			*most = min(*most, pins->last_strobe - earliest);
		if (bus->width == 4)
			bus->ops->read(bus, subject->chip, false, 0);
	} while (busy && *least < LONGEST_NS);
}

/* Returns the oscillator's frequency, or 0 if the machine is too slow or too busy to tell. */
static unsigned int measure_khz(struct subject *subject)
{
	u64 least = 0, most = 2ULL * LONGEST_NS;

	for (unsigned int trial = 0; trial < CLOCK_TRIALS; trial++)
		time_home(subject, trial * SHORT_NS / 8, &least, &most);
	if (most >= least + least / 4)
		return 0;
	return 2 * HOME_NS_KHZ / (least + most);
}

/*
 * Tests each line and the memory, and ends the program with the first fault. Returns the
 * oscillator's frequency in kHz, the lower of two controllers'; or 0 if it could not be timed.
 */
unsigned int diagnose_or_die(struct pins *pins, const struct display_config *display)
{
	struct lcd_bus *bus = &pins->bus;
	struct subject subject = {
		.display = display,
		.pins = pins,
		.bus = bus,
		.controller = {
			.bus = bus,
			.clock_khz = SLOWEST_KHZ,
			.clone = display->module->clone,
		},
	};
	unsigned int khz = ~0U;

	bus->ops->flush(bus);
	bus->ops->wait(bus, POWER_ON_NS);
	find_shorts_or_die(&subject);
	for (subject.chip = 0; subject.chip < bus->chips; subject.chip++)
		find_dead_lines_or_die(&subject);

	for (subject.chip = 0; subject.chip < bus->chips; subject.chip++) {
		check_commands_or_die(&subject);
		check_memory_or_die(&subject, HD44780_TEXT_ADDRESS, HD44780_LINE_CELLS, 0xff);
		check_memory_or_die(&subject, HD44780_TEXT_ADDRESS | HD44780_SECOND_LINE,
				    HD44780_LINE_CELLS, 0xff);
		check_memory_or_die(&subject, HD44780_GLYPH_ADDRESS, 64, 0x1f);
		khz = min(khz, measure_khz(&subject));
	}
	return khz;
}
