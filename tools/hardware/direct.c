// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../driver/text/terminal.h"
#include "../common/device.h"
#include "../common/signals.h"
#include "direct.h"

/* Only a light is set before the first write. */
void direct_open_or_die(struct direct *direct, const struct wiring *wiring)
{
	const struct overlay_use *use = &wiring->use;
	struct lcd_layout layout;
	struct lcd_bus *bus;

	overlay_check_or_die(use);
	bus = wiring->i2c ? i2c_bus_or_die(&direct->i2c, wiring) :
			    pins_bus_or_die(&direct->pins, wiring);
	direct->painter = (struct hd44780_painter){
		.controller = { .bus = bus, .clone = overlay_module(use)->clone },
		.geometry = overlay_geometry(use),
	};

	layout = hd44780_layout(&direct->painter.geometry);
	free(direct->screen);
	free(direct->frame);
	direct->screen = allocate(lcd_screen_size(&layout));
	direct->frame = allocate(lcd_frame_size(&layout));
	lcd_screen_init(direct->screen, &layout);
	direct->screen->look.settings[SETTING_CLOCK_KHZ] = overlay_number(use, "clock_khz");
	direct->screen->look.settings[SETTING_ROM] = overlay_number(use, "rom");
	direct->screen->look.settings[SETTING_CONTRAST] = overlay_number(use, "contrast");
	direct->screen->requests |= REQUEST_START;
	if (wiring->i2c && direct->i2c.lamp)
		i2c_set_light_or_die(&direct->i2c, 100);
}

void die_of_bus(int error)
{
	if (error == -ENODEV)
		die("that is another module's chip: \"lcd-bringup i2c\" finds out which");
	die("the bus failed (%s): check the wires", strerror(-error));
}

/* Takes what /dev/lcd takes. Returns false if the chip has turned out to be another. */
bool direct_write(struct direct *direct, const char *text)
{
	struct lcd_terminal terminal;
	int ret;

	lcd_terminal_open(&terminal, direct->screen);
	lcd_terminal_write(&terminal, (const u8 *)text, strlen(text));
	lcd_frame_take(direct->frame, direct->screen);
	if (direct->screen->requests & REQUEST_START)
		hd44780_paint_start(&direct->painter, direct->frame);
	direct->screen->requests = 0;

	ret = hd44780_paint(&direct->painter, direct->frame);
	die_if_interrupted();
	if (ret && ret != -ENODEV)
		die_of_bus(ret);
	return !ret;
}

void direct_write_or_die(struct direct *direct, const char *text)
{
	if (!direct_write(direct, text))
		die_of_bus(-ENODEV);
}

/* For a user who unloaded the driver to run a tool. */
void say_how_to_reload(void)
{
	if (access("/sys/module/auxlcd", F_OK) && device_node_exists("", "auxlcd,*"))
		puts("To give the display back to the driver, run: sudo modprobe auxlcd");
}
