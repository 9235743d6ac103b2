// SPDX-License-Identifier: GPL-2.0
/* A module's lines: their levels become the strobes of its controllers. */

#include "module.h"

#define ROWS_MAX	4U
#define DATA_LINES	(0xffU << SIGNAL_DB0)

static const enum signal enable_signals[HD44780_CHIPS] = { SIGNAL_E, SIGNAL_E2 };

/* Sets up a module of that size, or the largest that fits into it. */
void module_power_on(struct module *module, unsigned int columns, unsigned int rows, bool split)
{
	bool has_two_chips = rows == ROWS_MAX && columns > HD44780_LINE_CELLS / 2;
	unsigned int widest = HD44780_LINE_CELLS;

	if (rows == 1)
		widest = HD44780_CELLS;
	else if (rows > 2 && !has_two_chips)
		widest = HD44780_LINE_CELLS / 2;

	*module = (struct module){ .geometry = {
		.columns = min(columns, widest),
		.rows = min(rows, ROWS_MAX),
		.chips = has_two_chips ? 2 : 1,
		.split = split && rows == 1 && columns % 2 == 0,
	} };
	for (unsigned int chip = 0; chip < HD44780_CHIPS; chip++)
		controller_power_on(&module->controllers[chip]);
}

/* Most programs clear and redraw, so what a clear wipes is a finished picture. */
static void keep_last_picture(struct module *module)
{
	struct picture picture;

	picture_take(&picture, &module->geometry, module->controllers);
	if (!picture_rows_with_text(&picture))
		return;
	module->last_picture = picture;
	module->was_cleared = true;
}

static void end_strobe(struct module *module, unsigned int chip, unsigned int lines)
{
	struct controller *controller = &module->controllers[chip];
	bool rs = lines & BIT(SIGNAL_RS);
	u8 byte;

	if (!controller_gather(controller, lines >> SIGNAL_DB0, &byte))
		return;
	if (lines & BIT(SIGNAL_RW)) {
		controller_end_read(controller, rs);
		/* Only a read of data moves the cursor. */
		if (rs)
			module->changes++;
		return;
	}

	if (!rs && byte == HD44780_CLEAR && chip == 0)
		keep_last_picture(module);
	controller_write(controller, rs, byte);
	if (controller->control & HD44780_CONTROL_DISPLAY &&
	    !(module->has_four_lines && controller->function & HD44780_FUNCTION_8_BITS))
		module->is_started = true;
	module->changes++;
}

/*
 * Sets all the lines at once, from a mask of enum signal. A controller acts when its E falls, on
 * the levels from before, since programs often change those at the same moment.
 */
void module_set_lines(struct module *module, unsigned int lines)
{
	unsigned int fallen = module->lines & ~lines;

	for (unsigned int chip = 0; chip < HD44780_CHIPS; chip++)
		if (fallen & BIT(enable_signals[chip]))
			end_strobe(module, chip, module->lines);
	module->lines = lines;
}

/* Switches the backlight. */
void module_set_light(struct module *module, bool on)
{
	enum light light = on ? LIGHT_ON : LIGHT_OFF;

	if (module->light != light)
		module->changes++;
	module->light = light;
}

/* Returns the levels on the lines. During a read, a controller drives those of the data. */
unsigned int module_read_lines(const struct module *module)
{
	unsigned int lines = module->lines;

	for (unsigned int chip = 0; chip < HD44780_CHIPS; chip++) {
		u8 data = controller_output(&module->controllers[chip], lines & BIT(SIGNAL_RS));

		if (lines & BIT(SIGNAL_RW) && lines & BIT(enable_signals[chip]))
			return (lines & ~DATA_LINES) | data << SIGNAL_DB0;
	}
	return lines;
}
