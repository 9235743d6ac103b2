// SPDX-License-Identifier: GPL-2.0
/* Shows text on a character module that a tool drives itself, without the kernel's driver. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../../../driver/text/terminal.h"
#include "../../common/base/signals.h"
#include "../../common/base/strutils.h"
#include "../../common/display/rules.h"
#include "direct.h"
#include "holder.h"

static void make_screen(struct direct *direct, const struct display_config *display)
{
	const struct lcd_layout layout = hd44780_layout(&direct->painter.geometry);

	free(direct->screen);
	free(direct->frame);
	direct->screen = allocate(lcd_screen_size(&layout));
	direct->frame = allocate(lcd_frame_size(&layout));
	lcd_screen_init(direct->screen, &layout);
	direct_set(direct, SETTING_CLOCK_KHZ, display->settings[SETTING_CLOCK_KHZ]);
	direct_set(direct, SETTING_ROM, display->settings[SETTING_ROM]);
	direct_set(direct, SETTING_CONTRAST, display->settings[SETTING_CONTRAST]);
	direct->screen->requests |= REQUEST_START;
}

/*
 * Takes the target's pins or opens its bus, borrowing them if the driver has them, and lights its
 * backlight. The module itself is started by the first write. On I2C, a further call may try
 * another kind of module.
 */
void direct_open_or_die(struct direct *direct, const struct target *target)
{
	const struct display_config *display = &target->display;
	struct lcd_bus *bus;

	display_check_or_die(display);
	target_borrow_or_die(target);
	if (target->i2c_path)
		bus = i2c_bus_or_die(&direct->i2c, target);
	else
		bus = pins_bus_or_die(&direct->pins, target);

	direct->painter = (struct hd44780_painter){
		.controller = { .bus = bus, .clone = display->module->clone },
		.geometry = display_geometry(display),
	};
	make_screen(direct, display);
	if (display->light_chip)
		i2c_set_light_or_die(&direct->i2c, 100);
}

/* Changes a setting. The module follows at the next write or direct_paint(). */
void direct_set(struct direct *direct, enum lcd_setting setting, unsigned int value)
{
	direct->screen->look.settings[setting] = value;
}

/* Makes the module match the screen, and starts it if need be. Returns 0 or a negative errno. */
int direct_paint(struct direct *direct)
{
	lcd_frame_take(direct->frame, direct->screen);
	if (direct->screen->requests & REQUEST_START)
		hd44780_paint_start(&direct->painter, direct->frame);
	direct->screen->requests = 0;
	return hd44780_paint(&direct->painter, direct->frame);
}

/*
 * Shows @text, which may have all that /dev/lcd takes. Returns false if the chip turns out to be
 * another kind of module's. Any other failure ends the program.
 */
bool direct_try_write_or_die(struct direct *direct, const char *text)
{
	struct lcd_terminal terminal;
	int ret;

	lcd_terminal_open(&terminal, direct->screen);
	lcd_terminal_write(&terminal, (const u8 *)text, strlen(text));
	ret = direct_paint(direct);
	die_if_interrupted();
	if (ret == -ENODEV)
		return false;
	if (ret)
		die_of_bus(ret);
	return true;
}

/* Shows @text, which may have all that /dev/lcd takes. */
void direct_write_or_die(struct direct *direct, const char *text)
{
	if (!direct_try_write_or_die(direct, text))
		die_of_bus(-ENODEV);
}
