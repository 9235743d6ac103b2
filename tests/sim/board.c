// SPDX-License-Identifier: GPL-2.0
/* The wires between the simulated chips and the panels, and their faults. */

#include <linux/ktime.h>

#include "board.h"

#define DATA_PINS	GENMASK(PIN_DB0 + 7, PIN_DB0)
#define E_PINS		GENMASK(PIN_E2, PIN_E)

struct board board = {
	.lock = __MUTEX_INITIALIZER(board.lock),
};

void board_lock(void)
{
	mutex_lock(&board.lock);
	sim_tap_replay();
}

void board_unlock(void)
{
	mutex_unlock(&board.lock);
}

static unsigned int with_faults(const struct seat *seat, unsigned int levels)
{
	if (~levels & seat->shorted)
		levels &= ~seat->shorted;
	return (levels | seat->stuck_high) & ~seat->stuck_low;
}

/* The controller pulls up all its inputs but E, and an R/W that is not wired is grounded. */
static unsigned int panel_side(const struct seat *seat)
{
	unsigned int floating = ~seat->driven | seat->open;
	unsigned int grounded = seat->nets[PIN_RW] < 0 ? BIT(PIN_RW) : 0;

	return (seat->levels | (floating & ~E_PINS)) & ~(seat->open & E_PINS) & ~grounded;
}

static struct pins pins_of(const struct seat *seat, unsigned int chip)
{
	unsigned int levels = with_faults(seat, panel_side(seat));
	unsigned int driven = seat->driven & ~seat->open;

	/*
	 * On GPIO pins, R/W may turn a level shifter round. A backpack has none, and its module
	 * drives the data lines only while E is high.
	 */
	if (seat->nets[PIN_E] >= NET_BACKPACK && !(levels & BIT(PIN_E)))
		driven = 0;

	return (struct pins){
		.rs = levels & BIT(PIN_RS),
		.rw = levels & BIT(PIN_RW),
		.e = levels & BIT(PIN_E + chip),
		.data = levels >> PIN_DB0,
		.driven = driven >> PIN_DB0,
	};
}

/* @level is the bias of a net that is not driven. board_settle() must follow. */
void board_set(unsigned int net, bool driven, bool level)
{
	board.driven[net] = driven;
	board.level[net] = level;
	for (struct seat *seat = board.seats; seat->glass.rows; seat++) {
		unsigned int pins = seat->pins[net];

		seat->driven = (seat->driven & ~pins) | (driven ? pins : 0);
		seat->levels = (seat->levels & ~pins) | (level ? pins : 0);
	}
}

void board_settle(u64 now)
{
	for (struct seat *seat = board.seats; seat->glass.rows; seat++) {
		if (seat->graphic)
			st7528_model_set_pins(&seat->st7528, now, pins_of(seat, 0),
					      seat->levels & BIT(PIN_E2),
					      seat->levels & BIT(PIN_RESET));
		else
			hd44780_model_set_pins(&seat->glass.chips[0], now, pins_of(seat, 0));
		if (!seat->graphic && seat->nets[PIN_E2] >= 0)
			hd44780_model_set_pins(&seat->glass.chips[1], now, pins_of(seat, 1));
		if (seat->light != !!(seat->levels & BIT(PIN_LIGHT))) {
			seat->light = !seat->light;
			seat->light_changes++;
		}
	}
}

void board_set_colour(u32 colour)
{
	board.colour = colour;
	board_set(NET_LIT, true, colour);
}

/* A breach on the I2C bus counts against the first panel. */
void board_require(bool condition, const char *breach)
{
	port_require(&board.seats[0].glass.chips[0].port, condition, breach);
}

static unsigned int seat_output(struct seat *seat, u64 now)
{
	int data = hd44780_model_output(&seat->glass.chips[0], now);
	unsigned int levels = panel_side(seat);

	if (data < 0)
		data = hd44780_model_output(&seat->glass.chips[1], now);
	return with_faults(seat, data < 0 ? levels : levels & (data << PIN_DB0 | ~DATA_PINS));
}

/* The nets @first + n, for the bits n of @mask. An input has its own bias unless it is wired. */
unsigned long board_read(unsigned int first, unsigned long mask, u64 now)
{
	unsigned long values = 0;

	for (unsigned long left = mask; left; left &= left - 1)
		values |= (unsigned long)board.level[first + __ffs(left)] << __ffs(left);

	for (struct seat *seat = board.seats; seat->glass.rows; seat++) {
		unsigned int heard = ~(seat->driven | seat->open | BIT(PIN_LIGHT));
		unsigned int levels = seat_output(seat, now);

		for (unsigned long left = mask; left; left &= left - 1) {
			unsigned int pins = seat->pins[first + __ffs(left)] & heard;

			if (pins)
				__assign_bit(__ffs(left), &values, levels & pins);
		}
	}
	return values;
}

/* Call after setting the seat's nets. */
void seat_connect(struct seat *seat)
{
	for (unsigned int pin = 0; pin < PINS; pin++) {
		int net = seat->nets[pin];

		if (net >= 0) {
			seat->pins[net] |= BIT(pin);
			board_set(net, board.driven[net], board.level[net]);
		}
	}
}

void seat_power_on(struct seat *seat)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(seat->glass.chips); i++) {
		struct hd44780_model *chip = &seat->glass.chips[i];

		hd44780_model_power_on(chip, ktime_get_ns());
		chip->port.pins = pins_of(seat, i);
	}
	if (seat->graphic)
		st7528_model_power_on(&seat->st7528, 1);
	seat->st7528.port.pins = pins_of(seat, 0);
	seat->light = seat->levels & BIT(PIN_LIGHT);
}
