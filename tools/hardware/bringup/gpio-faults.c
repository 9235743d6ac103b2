// SPDX-License-Identifier: GPL-2.0
/* The test of the lines, on GPIO pins. There it can also time the module's oscillator. */

#include "../../common/backpack/line-test.h"
#include "../../common/base/clock.h"
#include "../../common/base/errors.h"
#include "../../common/display/wiring.h"
#include "gpio-faults.h"

#define RISE_S		0.001		/* for a weak pull-up */
#define GLYPH_BYTES	64
#define GLYPH_DOTS	0x1f

/* A return home takes 1520 us at 270 kHz. */
#define HOME_NS_KHZ	(1520000ULL * 270)
#define CLOCK_TRIALS	24

/* R/W may turn a level shifter round, so it stays low like E. */
static bool may_float(const struct pins *pins, enum signal signal)
{
	return pins->lines[signal] && (signal == SIGNAL_RS || signal >= SIGNAL_DB0);
}

static unsigned int pulled_down_or_die(void *lines, enum signal held)
{
	struct pins *pins = lines;
	unsigned int low = 0;

	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (may_float(pins, signal))
			pin_set_or_die(pins, signal, signal == held ? LINE_LOW : LINE_PULLED_UP);
	pause_or_die(RISE_S);
	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (may_float(pins, signal) && signal != held && !pin_get_or_die(pins, signal))
			low |= BIT(signal);
	return low;
}

static void pull_data(void *pins, bool up)
{
	pins_allow_reads(pins, up ? LINE_PULLED_UP : LINE_PULLED_DOWN);
}

/* Narrows down how long a return home takes. Being scheduled out only makes a trial useless. */
static void time_home(struct line_test *test, unsigned int chip, u32 delay_ns, u64 *least,
		      u64 *most)
{
	const struct pins *pins = test->lines;
	struct lcd_bus *bus = test->controller.bus;
	u64 earliest, latest;
	bool busy;

	hd44780_read(&test->controller, chip, false);
	if (bus->width == 4)
		bus->ops->write(bus, BIT(chip), false, 0);
	bus->ops->write(bus, BIT(chip), false, HD44780_HOME);
	earliest = pins->before_strobe;
	latest = pins->last_strobe;
	bus->ops->wait(bus, delay_ns);

	do {
		busy = bus->ops->read(bus, chip, false, 0xff) >> (bus->width - 1);
		if (busy)
			*least = max(*least, pins->before_strobe - latest);
		else
			*most = min(*most, pins->last_strobe - earliest);
		if (bus->width == 4)
			bus->ops->read(bus, chip, false, 0);
	} while (busy && *least < SLOWEST_HOME_NS);
}

/* Returns the oscillator's frequency, or 0 if the machine is too slow or too busy to tell. */
static unsigned int measure_khz(struct line_test *test, unsigned int chip)
{
	u64 least = 0, most = 2ULL * SLOWEST_HOME_NS;

	for (unsigned int trial = 0; trial < CLOCK_TRIALS; trial++)
		time_home(test, chip, trial * SLOWEST_COMMAND_NS / 8, &least, &most);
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
	struct line_test test = {
		.controller = {
			.bus = bus, .clock_khz = SLOWEST_KHZ, .clone = display->module->clone,
		},
		.lines = pins,
		.open_cure = "look for a loose wire or a dry joint",
		.pulled_down = pulled_down_or_die,
		.pull_data = pull_data,
	};
	unsigned int khz = ~0U;
	const char *fault;

	for (enum signal signal = 0; signal < SIGNALS; signal++)
		if (pins->lines[signal])
			test.names[signal] = wiring_describe(display, signal);
	pull_data(pins, true);

	fault = find_short_or_die(&test) ?: find_module_fault_or_die(&test);
	for (unsigned int chip = 0; chip < bus->chips && !fault; chip++) {
		fault = test_memory_or_die(&test, chip, HD44780_GLYPH_ADDRESS, GLYPH_BYTES,
					   GLYPH_DOTS);
		khz = min(khz, measure_khz(&test, chip));
	}
	if (fault)
		die("%s", fault);
	return khz;
}
