// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the faulty line between a PCF8574 and a module that answers reads. The module pulls up each
 * of its inputs but E, so an open line is high on both sides of the break.
 */

#include "../base/strutils.h"
#include "port-faults.h"

#define ALL_DATA_LINES	0x0f
#define DB4_PIN		11

#define BRIDGE_CURE	"look for a solder bridge between the backpack's pins"
#define OPEN_CURE	"solder that pin of the backpack again"

/* Returns the name and the pin of the line on the lowest of the port's bits in @mask. */
static const char *line_name(const struct lcd_backpack_wiring *wiring, u8 mask)
{
	int bit = __builtin_ctz(mask);
	int data_line = bit - wiring->db4;

	if (bit == wiring->rs)
		return "RS (pin 4 of the module)";
	if (bit == wiring->rw)
		return "R/W (pin 5 of the module)";
	if (bit == wiring->enable)
		return "E (pin 6 of the module)";
	return format("DB%d (pin %d of the module)", 4 + data_line, DB4_PIN + data_line);
}

static const char *open_line(const struct lcd_backpack_wiring *wiring, u8 mask)
{
	return format("%s is open: " OPEN_CURE, line_name(wiring, mask));
}

static const char *shorted_lines(const struct lcd_backpack_wiring *wiring, u8 one, u8 other)
{
	return format("%s is shorted to %s: " BRIDGE_CURE, line_name(wiring, one),
		      line_name(wiring, other));
}

/*
 * Describes a line whose bit of the port is among those that are stuck @high or @low. Returns NULL
 * if there is none. The backlight's bit does not count, as its transistor can hold it.
 */
const char *backpack_stuck_line(const struct lcd_backpack_wiring *wiring, u8 high, u8 low)
{
	high &= ~BIT(wiring->light);
	low &= ~BIT(wiring->light);
	if (high)
		return format("%s is stuck high: look for a short to the supply",
			      line_name(wiring, high));
	if (low)
		return format("%s is stuck low: look for a short to ground",
			      line_name(wiring, low));
	return NULL;
}

/* Writes @latch, and returns the module's lines that are low although it has them high. */
static u8 pulled_down_or_die(struct backpack_port *port, u8 latch)
{
	backpack_set_or_die(port, latch);
	return latch & ~backpack_levels_or_die(port) & ~BIT(port->wiring->light);
}

/* With E low the module drives nothing, so a line that is pulled up is low only by a fault. */
static const char *find_short_or_die(struct backpack_port *port)
{
	const struct lcd_backpack_wiring *wiring = port->wiring;
	u8 enable = BIT(wiring->enable);
	u8 released = ~enable;
	u8 low = pulled_down_or_die(port, released);

	if (low) {
		u8 rises_with_enable = low & ~pulled_down_or_die(port, 0xff);

		backpack_set_or_die(port, released);
		if (rises_with_enable)
			return shorted_lines(wiring, rises_with_enable, enable);
		return backpack_stuck_line(wiring, 0, low);
	}

	for (unsigned int bit = 0; bit < 8; bit++) {
		if (bit == wiring->light)
			continue;
		low = pulled_down_or_die(port, released & ~BIT(bit));
		if (low)
			return shorted_lines(wiring, BIT(bit), low);
	}
	return NULL;
}

/* Returns the data lines that stay high in two strobes, with the port's bits of @lines set too. */
static u8 high_lines_or_die(struct backpack_port *port, u8 lines)
{
	u8 high = ALL_DATA_LINES;

	for (unsigned int i = 0; i < 2; i++) {
		high &= backpack_strobe_or_die(port, lines | backpack_data_mask(port->wiring));
		backpack_pause_after_strobe(i);
	}
	return high;
}

static u8 pattern(unsigned int cell)
{
	return (cell % 2 ? 0xaa : 0x55) ^ cell;
}

/* Fills the line of memory at @address, and returns whether it reads back. */
static bool memory_holds_or_die(struct hd44780 *controller, u8 address)
{
	hd44780_command(controller, BIT(0), HD44780_TEXT_ADDRESS | address);
	for (unsigned int i = 0; i < HD44780_LINE_CELLS; i++)
		hd44780_data(controller, BIT(0), pattern(address + i));

	hd44780_command(controller, BIT(0), HD44780_TEXT_ADDRESS | address);
	for (unsigned int i = 0; i < HD44780_LINE_CELLS; i++)
		if (hd44780_read(controller, 0, true) != pattern(address + i))
			return false;
	return true;
}

/* Starts the module, and returns whether it takes commands and keeps text. It is left blank. */
static bool module_works_or_die(struct backpack_port *port)
{
	struct hd44780 *controller = &port->controller;
	bool works;

	backpack_start_or_die(port, true);
	hd44780_command(controller, BIT(0), HD44780_CONTROL);
	works = !controller->flag_failed && memory_holds_or_die(controller, 0) &&
		memory_holds_or_die(controller, HD44780_SECOND_LINE);
	hd44780_command(controller, BIT(0), HD44780_CLEAR);
	hd44780_command(controller, BIT(0), HD44780_CONTROL | HD44780_CONTROL_DISPLAY);
	return works;
}

/*
 * The same nibble over and over means the same in 4-bit and 8-bit mode, in step or out of step. If
 * RS is open, it fills the memory.
 */
static void flood_or_die(struct backpack_port *port, u8 nibble)
{
	for (unsigned int i = 0; i < STROBES_FOR_ALL_CELLS; i++) {
		backpack_strobe_or_die(port, nibble << port->wiring->db4);
		backpack_pause_after_strobe(i);
	}
}

/* For a module that does not work, although no line is stuck or shorted and R/W follows. */
static const char *find_open_line_or_die(struct backpack_port *port)
{
	const struct lcd_backpack_wiring *wiring = port->wiring;
	u8 high;

	/* After these, half of the status is zero; or with RS open, all of the memory is. */
	flood_or_die(port, HD44780_TEXT_ADDRESS >> 4);
	flood_or_die(port, 0);
	high = high_lines_or_die(port, BIT(wiring->rw));
	if (high)
		return open_line(wiring, high << wiring->db4);

	/* The status would have its busy flag low. */
	flood_or_die(port, ALL_DATA_LINES);
	if (high_lines_or_die(port, BIT(wiring->rw)) == ALL_DATA_LINES)
		return open_line(wiring, BIT(wiring->rs));
	return "each line works, but the memory does not hold: check the module's supply";
}

/*
 * Tests each line and the memory of text. Returns the first fault with its cure, or else NULL with
 * the module started and blank. E is low before and after.
 */
const char *backpack_find_fault_or_die(struct backpack_port *port)
{
	const char *fault = find_short_or_die(port);

	if (fault)
		return fault;

	/* A module that drives its lines although R/W is low would fight with every write. */
	if (high_lines_or_die(port, 0) != ALL_DATA_LINES)
		return open_line(port->wiring, BIT(port->wiring->rw));

	return module_works_or_die(port) ? NULL : find_open_line_or_die(port);
}
