/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_OUTPUT_H
#define AUXLCD_LCD_RUN_OUTPUT_H

#include "../common/system/device.h"
#include "module/module.h"
#include "preview/preview.h"

/**
 * struct output - the display on which the program's pictures are shown
 * @device: its device
 * @preview: what takes the place of that, or NULL
 * @rom: the ROM that it has
 * @light: what its backlight was last told
 */
struct output {
	struct device device;
	struct preview *preview;
	enum lcd_rom rom;
	enum light light;
};

void output_open_or_die(struct output *output, const struct device *device,
			struct preview *preview);
bool output_show(struct output *output, const struct picture *picture, enum light light);
void output_wait(const struct output *output);

#endif
