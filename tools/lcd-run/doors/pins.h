/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_DOORS_PINS_H
#define AUXLCD_LCD_RUN_DOORS_PINS_H

#include "../module/module.h"
#include "clues.h"

/* The GPIO of each of the module's signals or NO_GPIO, as the program has them. */
struct pins {
	int gpios[SIGNALS];
	bool light_active_low;
};

void pins_init(struct pins *pins, const struct display_config *wiring);
int pins_find(const struct pins *pins, int number, unsigned int flags);
void pins_set(const struct pins *pins, struct module *module, int gpio, bool high,
	      struct clues *clues);
bool pins_read(const struct pins *pins, const struct module *module, int gpio);
void pins_note_other(int number, unsigned int flags, struct clues *clues);

#endif
