/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_OPTIONS_H
#define AUXLCD_LCD_RUN_OPTIONS_H

#include "../common/display/display.h"
#include "../common/system/device.h"

/**
 * struct run_options - what the command line asks for
 * @device: as far as the user has named it
 * @direct: the program is to have the real hardware
 * @preview: the display is to be drawn in the terminal
 * @runs_shell: no program was named for that
 * @address: where the program expects its backpack, or NO_ADDRESS
 * @backpack: the wiring that it expects of it, or NULL
 * @has_pins: the user has said which GPIOs it expects
 * @pins: a display with those
 * @program: its name and its arguments
 */
struct run_options {
	struct device device;
	bool direct;
	bool preview;
	bool runs_shell;
	int address;
	const struct lcd_backpack_wiring *backpack;
	bool has_pins;
	struct display_config pins;
	char **program;
};

void run_options_read_or_die(struct run_options *options, int argc, char **argv);

#endif
