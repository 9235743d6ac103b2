// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the address of a backpack, without sending data to any chip.
 *
 * Only writing can tell a backpack from a board of relays with the same chip, and that would switch
 * the relays. So unasked, a tool writes only to one of the two usual addresses, and only if nothing
 * answers at the other.
 */

#include "../base/errors.h"
#include "../base/strutils.h"
#include "../display/arguments.h"
#include "search.h"

/*
 * Looks at each address at which a module can be, on the bus at @path. A controller that is itself
 * on I2C can only be called with an empty write, so @only_reads leaves its address out.
 */
struct bus_scan scan_bus_or_die(const char *path, bool only_reads)
{
	struct bus_scan scan = {};
	bool all_answer = true;

	for (int address = FIRST_I2C_ADDRESS; address <= LAST_I2C_ADDRESS; address++) {
		if (!is_module_address(address) || (only_reads && is_controller_address(address)))
			continue;
		scan.at[address] = i2c_probe_or_die(path, address);
		if (scan.at[address] == ABSENT)
			all_answer = false;
	}

	/* A chip answers by pulling SDA low. */
	if (all_answer)
		die("every address answers on %s, so SDA is held low: %s", path,
		    "look for a short to ground, or a board that has no supply");
	return scan;
}

/* Returns which of a backpack's two usual addresses answers, NO_ADDRESS or BOTH_ADDRESSES. */
int scan_usual_address(const struct bus_scan *scan, const struct hd44780_module *module)
{
	bool other_answers = scan->at[module->other_address] == ANSWERS;

	if (scan->at[module->address] == ANSWERS)
		return other_answers ? BOTH_ADDRESSES : module->address;
	return other_answers ? module->other_address : NO_ADDRESS;
}

/* Returns the error for BOTH_ADDRESSES, where nobody can be asked. */
const char *describe_both_addresses(const struct hd44780_module *module)
{
	return format("%s: name the display's with addr=0x%02x or addr=0x%02x",
		      "two chips answer, and writing can upset the wrong one", module->address,
		      module->other_address);
}

/* Gives @display the address that the user names. */
void ask_for_address_or_die(struct dialog *dialog, struct display_config *display)
{
	const char *typed;

	puts("Other chips live at these addresses too, and writing can upset them.\n"
	     "To skip this question, add the address to the command, as in addr=0x20.");
	typed = ask_or_die(dialog, "Which address is the display's?");
	display_assign_typed_or_die(display, format("addr=%s", typed), false);
}
