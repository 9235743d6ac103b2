// SPDX-License-Identifier: GPL-2.0
/* Which pins the lines of a config.txt give to other hardware. */

#include <stdlib.h>
#include <string.h>

#include "../../common/base/strutils.h"
#include "../dt/overrides.h"
#include "config-lines.h"
#include "replay.h"
#include "stub-board.h"

static char *words_of(const struct config_line *line)
{
	return format("%s%s", line->kind == LINE_UART ? "enable_uart=" : "", line->value);
}

/* Returns who switches one of @names on, unless a later line for all models switches it off. */
static const char *switched_on(const struct config *config, const char *names)
{
	const char *user = NULL;

	for (size_t i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];

		if (line->kind != LINE_PARAMETERS && line->kind != LINE_UART)
			continue;
		for (char *rest = words_of(line), *value; (value = strsep(&rest, ","));) {
			const char *name = strsep(&value, "=");

			if (word_index(names, name) < 0)
				continue;
			if (status_is_okay(status_from_value(value ?: "on")))
				user = user_under_filter(format("%s is on, and", name), line);
			else if (!line->filter)
				user = NULL;
		}
	}
	return user;
}

/* Returns whether a line of @config switches on the I2C bus of header pins 3 and 5. */
bool config_switches_i2c_on(const struct config *config)
{
	return switched_on(config, I2C_PARAMETERS);
}

/* Returns the GPIOs in the list that starts a text such as 4,17-19=op,dh. */
static unsigned long listed_pins(const char *list)
{
	unsigned long pins = 0;
	char *end;

	do {
		unsigned long first = strtoul(list, &end, 10), last = first;

		if (end == list)
			break;
		if (*end == '-')
			last = strtoul(end + 1, &end, 10);
		for (; first <= last && first < HEADER_GPIOS; first++)
			pins |= BIT(first);
		list = end + 1;
	} while (*end == ',');
	return pins;
}

/*
 * Adds the hardware that config.txt sets up: overlays, gpio= lines and the board's own buses. @root
 * is that of the system that the file belongs to, or NULL.
 */
void config_pins_add_or_die(struct pin_users *users, const struct boot_files *boot,
			    const char *root)
{
	board_pins_add_or_die(users, boot, root);

	/* The firmware acts on the rest itself, so no tree shows it. */
	for (size_t i = 0; i < boot->whole.count; i++) {
		const struct config_line *line = &boot->whole.lines[i];

		if (line->kind == LINE_GPIO)
			pin_map_add(&users->map, listed_pins(line->value),
				    user_under_filter(format("the line gpio=%s", line->value),
						      line));
	}
	pin_map_add(&users->map, UART_GPIOS, switched_on(&boot->whole, "enable_uart"));
	pin_map_add(&users->map, UART_GPIOS, switched_on(&boot->whole, "uart0|uart0_console"));
	users->analogue_audio = switched_on(&boot->whole, "audio");
}
