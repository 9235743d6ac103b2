// SPDX-License-Identifier: GPL-2.0
/*
 * Finds out whether a chip is a PCF8574, how it is wired to its module, and whether that works.
 *
 * While E and R/W are high the module drives its data lines, and the port must hold none of them
 * low. Each bit is a data line in some wiring, so until the half of the port that has the data is
 * known, the one safe way to read is with every bit high. All the bits that could be E rise and
 * fall together for that. In the rarer wirings one of them is RS, which then misses its set-up and
 * hold times, but only in a read whose value does not matter.
 */

#include <fcntl.h>
#include <unistd.h>

#include "../base/clock.h"
#include "../base/errors.h"
#include "../system/i2c-dev.h"
#include "line-test.h"
#include "port-faults.h"
#include "probe.h"

#define ALL_HIGH	0xff

/* The backlight's transistor can hold one pin of the port, and a fault another. */
#define HELD_PINS_MAX	2

/**
 * struct probe - an examination
 * @port: the chip. Its wiring is the best guess so far.
 * @given: the wiring that the user named, or NULL
 * @old_levels: those of the pins before the first write, or NO_LEVELS
 * @stuck_high: the pins that a 0 does not pull down
 * @parked: a state of the port in which the module drives nothing, whatever the wiring
 * @low_when_parked: the pins that are low then, although their bits are high
 */
struct probe {
	struct backpack_port port;
	const struct lcd_backpack_wiring *given;
	int old_levels;
	u8 stuck_high;
	u8 parked;
	u8 low_when_parked;
};

/* Returns whether two wirings are the same but for the backlight's polarity. */
bool backpack_same_lines(const struct lcd_backpack_wiring *a, const struct lcd_backpack_wiring *b)
{
	return a->rs == b->rs && a->rw == b->rw && a->enable == b->enable && a->db4 == b->db4;
}

/* Returns the wirings in the order in which to prefer them, and NULL past the last. */
static const struct lcd_backpack_wiring *candidate(const struct probe *probe, unsigned int index)
{
	if (!probe->given)
		return lcd_backpack_at(index);
	return index ? lcd_backpack_at(index - 1) : probe->given;
}

/* Returns the bits that are E in any wiring. */
static u8 enable_bits(void)
{
	const struct lcd_backpack_wiring *wiring;
	u8 bits = 0;

	for (unsigned int i = 0; (wiring = lcd_backpack_at(i)); i++)
		bits |= BIT(wiring->enable);
	return bits;
}

/* Returns the bits that are R/W in any wiring. */
static u8 read_bits(void)
{
	const struct lcd_backpack_wiring *wiring;
	u8 bits = 0;

	for (unsigned int i = 0; (wiring = lcd_backpack_at(i)); i++)
		bits |= BIT(wiring->rw);
	return bits;
}

/*
 * Returns whether the pins follow what is written, and leaves the port parked. To an MCP23008 or an
 * MCP23017 a single byte is only the number of a register, so nothing in such a chip is changed.
 */
static bool is_pcf8574_or_die(struct probe *probe)
{
	struct backpack_port *port = &probe->port;
	int levels = i2c_read_byte(port->fd);

	if (levels < 0)
		return false;
	probe->old_levels = levels;

	/* At power-on E is high, and it must fall before the other lines do. */
	sleep_until(now_ns() + HD44780_POWER_ON_NS);
	if (i2c_write_byte(port->fd, levels & ~enable_bits()))
		return false;
	backpack_pause_after_strobe(0);

	backpack_set_or_die(port, 0);
	probe->stuck_high = backpack_levels_or_die(port);
	if (__builtin_popcount(probe->stuck_high) > 1)
		return false;

	probe->parked = ~enable_bits();
	if (probe->stuck_high & enable_bits())
		probe->parked &= ~read_bits();
	backpack_set_or_die(port, probe->parked);
	levels = backpack_levels_or_die(port);
	probe->low_when_parked = probe->parked & ~levels;
	return __builtin_popcount(levels ^ probe->parked) <= HELD_PINS_MAX;
}

/* One low pin may be a short to ground, but two are the module's doing. */
static bool shows_data(const struct lcd_backpack_wiring *wiring, u8 low)
{
	return __builtin_popcount(low & backpack_data_mask(wiring)) >= 2;
}

/* Returns the first wiring whose data lines fit the pins that were @low, or NULL. */
static const struct lcd_backpack_wiring *first_showing_data(const struct probe *probe, u8 low)
{
	const struct lcd_backpack_wiring *wiring;

	for (unsigned int i = 0; (wiring = candidate(probe, i)); i++)
		if (shows_data(wiring, low))
			return wiring;
	return NULL;
}

/* Reads through the module's memory until zeros show. Returns the pins that went low. */
static u8 listen_or_die(struct probe *probe)
{
	u8 low = 0;

	for (unsigned int i = 0; i < STROBES_FOR_ALL_CELLS; i++) {
		backpack_set_or_die(&probe->port, ALL_HIGH);
		low |= ~backpack_levels_or_die(&probe->port) & ~probe->low_when_parked;
		backpack_set_or_die(&probe->port, probe->parked);
		backpack_pause_after_strobe(i);
		if (first_showing_data(probe, low))
			break;
	}
	return low;
}

/* Returns whether R/W reads high when the port is set to @latch. */
static bool read_line_rises_or_die(struct backpack_port *port, u8 latch)
{
	backpack_set_or_die(port, latch);
	return backpack_levels_or_die(port) & BIT(port->wiring->rw);
}

/* Returns whether the module drives its data lines just while the port's wiring has E high. */
static bool follows_enable_or_die(struct backpack_port *port)
{
	const struct lcd_backpack_wiring *wiring = port->wiring;
	u8 lines = BIT(wiring->rw) | backpack_data_mask(wiring);

	/* RS stays low, as it may really be E; unless a short to it holds R/W down. */
	if (!read_line_rises_or_die(port, lines) &&
	    read_line_rises_or_die(port, lines | BIT(wiring->rs))) {
		/* If it is E after all, the module is now driving. */
		if (~backpack_levels_or_die(port) & backpack_data_mask(wiring))
			return false;
		lines |= BIT(wiring->rs);
	}

	/* Two strobes show a zero in the status. If RS is open, it can take more. */
	for (unsigned int i = 0; i < STROBES_FOR_ALL_CELLS; i++) {
		u8 during = backpack_strobe_or_die(port, lines);
		u8 after = backpack_levels_or_die(port) >> wiring->db4 & 0x0f;

		if (after & ~during)
			return true;
	}
	return false;
}

/* Chooses among the wirings whose data lines were @low. Returns false if none has the right E. */
static bool find_enable_or_die(struct probe *probe, u8 low)
{
	const struct lcd_backpack_wiring *wiring;

	for (unsigned int i = 0; (wiring = candidate(probe, i)); i++) {
		if (!shows_data(wiring, low) || probe->stuck_high & BIT(wiring->enable))
			continue;
		probe->port.wiring = wiring;
		if (follows_enable_or_die(&probe->port))
			return true;
	}
	return false;
}

/* For a module that follows no E: takes the first wiring whose E is among the @stuck pins. */
static bool blame_enable(struct probe *probe, u8 stuck)
{
	const struct lcd_backpack_wiring *wiring;

	for (unsigned int i = 0; (wiring = candidate(probe, i)); i++) {
		if (stuck & BIT(wiring->enable)) {
			probe->port.wiring = wiring;
			return true;
		}
	}
	return false;
}

/* With its bit high, the base of an NPN transistor reads low, and that of a PNP reads high. */
static bool light_seems_inverted_or_die(struct backpack_port *port)
{
	u8 light = BIT(port->wiring->light);
	bool seems_active_low;

	backpack_set_or_die(port, light);
	seems_active_low = backpack_levels_or_die(port) & light;
	return seems_active_low != port->wiring->light_active_low;
}

/* Leaves the module blank and switched on. */
static void start_module_or_die(struct backpack_port *port)
{
	struct hd44780 controller = backpack_controller(port, false);

	hd44780_start(&controller, HD44780_FUNCTION_TWO_LINES);
	hd44780_command(&controller, BIT(0), HD44780_CONTROL | HD44780_CONTROL_DISPLAY);
}

static struct backpack_report examine_module_or_die(struct probe *probe)
{
	struct backpack_report report = { .state = BACKPACK_FAULTY };
	struct backpack_port *port = &probe->port;
	u8 low = listen_or_die(probe);
	bool answers = first_showing_data(probe, low);

	if (answers && find_enable_or_die(probe, low)) {
		report.fault = backpack_stuck_line(port->wiring, probe->stuck_high, 0);
		if (!report.fault)
			report.fault = backpack_find_fault_or_die(port);
		if (!report.fault)
			report.state = BACKPACK_GOOD;
	} else if (blame_enable(probe, probe->stuck_high | (answers ? 0 : low))) {
		report.fault = backpack_stuck_line(port->wiring, probe->stuck_high,
						   BIT(port->wiring->enable));
	} else if (answers) {
		/* Writing in a wiring that is not the module's could make both sides drive. */
		port->wiring = first_showing_data(probe, low);
		report.fault = "the module answers to no known wiring: look for a solder bridge";
	} else {
		port->wiring = candidate(probe, 0);
		report.state = BACKPACK_UNREADABLE;
	}

	/* Even a module that cannot be read may have taken the reads for writes. */
	if (!report.fault)
		start_module_or_die(port);
	report.wiring = port->wiring;
	if (report.state == BACKPACK_GOOD)
		report.light_may_be_inverted = light_seems_inverted_or_die(port);
	backpack_rest_or_die(port);
	return report;
}

/*
 * Examines the backpack at @address, which no driver may hold, and writes to no other. @given is
 * the wiring that the user named, or NULL. Unless it is faulty, the module is left started and lit.
 * A chip that is no PCF8574 is put back as it was.
 *
 * A read can hang a controller that is itself on I2C. So at such a chip's address nothing is done
 * without @given, and the report is BACKPACK_UNREADABLE.
 */
struct backpack_report backpack_examine_or_die(const char *bus_path, int address,
					       const struct lcd_backpack_wiring *given)
{
	struct probe probe = { .given = given, .old_levels = NO_LEVELS };
	struct backpack_report report = { .wiring = candidate(&probe, 0), .old_levels = NO_LEVELS };

	if (i2c_probe_or_die(bus_path, address) == ABSENT) {
		report.state = BACKPACK_ABSENT;
		return report;
	}
	if (is_controller_address(address) && !given) {
		report.state = BACKPACK_UNREADABLE;
		return report;
	}

	probe.port.fd = i2c_open_or_die(bus_path);
	if (i2c_select(probe.port.fd, address))
		die("a driver holds 0x%02x: \"lcd-setup --check\" lists the displays", address);
	if (is_pcf8574_or_die(&probe))
		report = examine_module_or_die(&probe);
	else
		report.state = BACKPACK_OTHER_CHIP;
	close(probe.port.fd);

	report.old_levels = probe.old_levels;
	if (report.state == BACKPACK_OTHER_CHIP)
		backpack_put_back(bus_path, address, &report);
	return report;
}

/* Gives the chip of that @report its old levels back, if it still answers. */
void backpack_put_back(const char *bus_path, int address, const struct backpack_report *report)
{
	int fd = open(bus_path, O_RDWR | O_CLOEXEC);

	if (fd < 0)
		return;
	if (report->old_levels != NO_LEVELS && !i2c_select(fd, address))
		i2c_write_byte(fd, report->old_levels);
	close(fd);
}
