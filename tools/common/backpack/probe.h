/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BACKPACK_PROBE_H
#define AUXLCD_COMMON_BACKPACK_PROBE_H

#include "../../../driver/bus/backpack.h"

#define NO_LEVELS	(-1)

enum backpack_state {
	BACKPACK_ABSENT,	/* nothing answers at the address */
	BACKPACK_OTHER_CHIP,	/* what answers is no PCF8574 */
	BACKPACK_UNREADABLE,	/* R/W is grounded, which is no fault; or else E is open */
	BACKPACK_GOOD,		/* the controller and every line work */
	BACKPACK_FAULTY,
};

/**
 * struct backpack_report - what reading a module back through its backpack has shown
 * @state: the verdict
 * @wiring: the one that was found, or else the given one, or else the usual one; never NULL
 * @fault: for BACKPACK_FAULTY, one line with the faulty line, its pin on the module and the cure
 * @old_levels: those of the chip's pins before, or NO_LEVELS if nothing was written to it
 * @light_may_be_inverted: the backlight's transistor seems to want the other level than @wiring
 *	has. Some boards mislead, so this is only grounds for a suggestion.
 */
struct backpack_report {
	enum backpack_state state;
	const struct lcd_backpack_wiring *wiring;
	const char *fault;
	int old_levels;
	bool light_may_be_inverted;
};

bool backpack_same_lines(const struct lcd_backpack_wiring *a, const struct lcd_backpack_wiring *b);
struct backpack_report backpack_examine_or_die(const char *bus_path, int address,
					       const struct lcd_backpack_wiring *given);
void backpack_put_back(const char *bus_path, int address, const struct backpack_report *report);

#endif
