// SPDX-License-Identifier: GPL-2.0
/* The pins' door: which GPIOs lead to the module. */

#include "../preload/message.h"
#include "pins.h"

/* Takes the pins of @wiring. There are none if that is NULL, or is no module on GPIO pins. */
void pins_init(struct pins *pins, const struct display_config *wiring)
{
	bool has_pins = wiring && wiring->overlay == OVERLAY_GPIO;

	for (enum signal signal = 0; signal < SIGNALS; signal++)
		pins->gpios[signal] = has_pins ? wiring->pins[signal] : NO_GPIO;
	if (has_pins && wiring->light_pwm != NO_GPIO)
		pins->gpios[SIGNAL_LIGHT] = wiring->light_pwm;
	pins->light_active_low = has_pins && wiring->light_active_low;
}

static int to_gpio(int number, unsigned int flags)
{
	if (flags & PIN_OF_HEADER)
		return header_gpio(number);
	return number >= 0 && number < HEADER_GPIOS ? number : NO_GPIO;
}

/* Returns the signal on @gpio, or SIGNALS. */
static enum signal signal_on(const struct pins *pins, int gpio)
{
	for (enum signal signal = 0; gpio != NO_GPIO && signal < SIGNALS; signal++)
		if (pins->gpios[signal] == gpio)
			return signal;
	return SIGNALS;
}

/* Returns the GPIO of the program's pin @number if it leads to the module, or else NO_ANSWER. */
int pins_find(const struct pins *pins, int number, unsigned int flags)
{
	int gpio = to_gpio(number, flags);

	return signal_on(pins, gpio) == SIGNALS ? NO_ANSWER : gpio;
}

/* Sets the level of the line on @gpio. */
void pins_set(const struct pins *pins, struct module *module, int gpio, bool high,
	      struct clues *clues)
{
	enum signal signal = signal_on(pins, gpio);

	if (signal == SIGNALS)
		return;
	clues->signals |= BIT(signal);
	if (signal == SIGNAL_LIGHT)
		module_set_light(module, high != pins->light_active_low);
	module_set_lines(module, high ? module->lines | BIT(signal) : module->lines & ~BIT(signal));
}

/* Returns the level of the line on @gpio. */
bool pins_read(const struct pins *pins, const struct module *module, int gpio)
{
	return module_read_lines(module) & BIT(signal_on(pins, gpio));
}

/* Notes that the program has set up its pin @number, which does not lead to the module. */
void pins_note_other(int number, unsigned int flags, struct clues *clues)
{
	int gpio = to_gpio(number, flags);

	if (gpio != NO_GPIO && flags & PIN_IS_OUTPUT)
		clues->outputs |= BIT(gpio);
	if (gpio != NO_GPIO && flags & PIN_LEADS_NOWHERE)
		clues->dead_pins |= BIT(gpio);
}
