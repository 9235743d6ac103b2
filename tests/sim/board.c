// SPDX-License-Identifier: GPL-2.0
/* The wires between the simulated chips and the panels, and their faults. */

#include <linux/timekeeping.h>

#include "board.h"

#define DATA_PINS	GENMASK(PINS - 1, PIN_DB0)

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

/* The controller pulls up all but E. Unwired, R/W is grounded. */
static struct pins pins_of(const struct seat *seat, unsigned int chip)
{
	unsigned int levels = 0, driven = 0, floating = seat->open;

	for (unsigned int pin = 0; pin < PINS; pin++) {
		int net = seat->nets[pin];

		if (net < 0) {
			floating |= BIT(pin) & DATA_PINS;
			continue;
		}
		levels |= board.level[net] << pin;
		driven |= board.driven[net] << pin;
	}
	levels = (levels | floating) & ~(floating & (BIT(PIN_E) | BIT(PIN_E2)));
	levels = with_faults(seat, levels);
	return (struct pins){
		.rs = levels & BIT(PIN_RS),
		.rw = levels & BIT(PIN_RW),
		.e = levels & BIT(PIN_E + chip),
		.data = levels >> PIN_DB0,
		.driven = (driven & ~floating) >> PIN_DB0,
	};
}

/* Call after changing nets. */
void board_settle(u64 now)
{
	for (struct seat *seat = board.seats; seat < board.seats + SEATS; seat++) {
		int light = seat->nets[PIN_LIGHT];

		if (!seat->glass.rows)
			continue;

		hd44780_model_set_pins(&seat->glass.chips[0], now, pins_of(seat, 0));
		if (seat->nets[PIN_E2] >= 0)
			hd44780_model_set_pins(&seat->glass.chips[1], now, pins_of(seat, 1));
		if (light >= 0 && board.level[light] != seat->light) {
			seat->light = !seat->light;
			seat->light_changes++;
		}
	}
}

static int seat_output(struct seat *seat, int net, u64 now)
{
	for (unsigned int pin = PIN_DB0; pin < PINS; pin++) {
		int data;

		if (seat->nets[pin] != net || seat->open & BIT(pin))
			continue;

		data = hd44780_model_output(&seat->glass.chips[0], now);
		if (data < 0)
			data = hd44780_model_output(&seat->glass.chips[1], now);
		if (data < 0)
			data = 0xff;
		return !!(with_faults(seat, data << PIN_DB0 | ~DATA_PINS) & BIT(pin));
	}
	return -1;
}

/* An input has its own bias only where no panel is wired to it. */
bool board_read(int net, u64 now)
{
	for (unsigned int i = 0; i < SEATS && !board.driven[net]; i++) {
		int level = board.seats[i].glass.rows ? seat_output(&board.seats[i], net, now) : -1;

		if (level >= 0)
			return level;
	}
	return board.level[net];
}

/* Only a cold start is held to the customary pauses between its first strobes. */
void seat_power_on(struct seat *seat, bool cold)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(seat->glass.chips); i++) {
		struct hd44780_model *chip = &seat->glass.chips[i];

		hd44780_model_power_on(chip, ktime_get_ns());
		chip->port.pins = pins_of(seat, i);
		if (!cold)
			chip->wakes_due = 0;
	}
	seat->light = seat->nets[PIN_LIGHT] >= 0 && board.level[seat->nets[PIN_LIGHT]];
}
