// SPDX-License-Identifier: GPL-2.0
/* The test pattern of lcd-bringup. */

#include <stdio.h>
#include <string.h>

#include "pattern.h"

/*
 * Starts the module afresh, and shows on each row its number, some letters, and dots up to a # in
 * the last column. Between them, the letters set and clear each data line in both halves of a byte.
 */
void pattern_show_or_die(struct direct *direct, const struct display_config *display)
{
	direct->screen->requests |= REQUEST_START;
	direct_write_or_die(direct, "\f");
	puts("The screen should now show:");
	for (int y = 0; y < display->rows; y++) {
		char row[HD44780_CELLS + sizeof("\n")];
		int length = snprintf(row, sizeof(row), "%d ABDHPaU*", y + 1);

		memset(row + length, '.', sizeof(row) - length);
		memcpy(&row[display->columns - 1], "#\n", sizeof("#\n"));
		direct_write_or_die(direct, row);
		printf("  |%.*s|\n", display->columns, row);
	}
}
