// SPDX-License-Identifier: GPL-2.0
/* Says where a display's wires go: as a short list of its GPIOs, or as a table of all its pins. */

#include "../base/strutils.h"
#include "wiring.h"
#include "words.h"

#define GROUND		"ground, header pin 6"
#define LOW_SUPPLY_MV	3300

static const struct {
	const char *name;
	const char *module_pin;
} signals[SIGNALS] = {
	{ "E", "6" }, { "E2", "" }, { "R/W", "5" }, { "RS", "4" }, { "backlight", "" },
	{ "DB0", "7" }, { "DB1", "8" }, { "DB2", "9" }, { "DB3", "10" },
	{ "DB4", "11" }, { "DB5", "12" }, { "DB6", "13" }, { "DB7", "14" },
};

/* The GPIOs of the two I2C buses that are in the same place on every model. */
static const struct i2c_gpios {
	int sda;
	int scl;
} i2c_buses[] = { { 0, 1 }, { 2, 3 } };

/* Returns a signal's name, as datasheets have it. */
const char *signal_name(enum signal signal)
{
	return signals[signal].name;
}

/* Returns the number of a signal's pin on a module with sixteen, or "" if it has none there. */
const char *signal_module_pin(enum signal signal)
{
	return signals[signal].module_pin;
}

/* Returns a signal's name with its place, such as "E (GPIO 21, header pin 40)". */
const char *wiring_describe(const struct display_config *display, enum signal signal)
{
	int gpio = display->pins[signal];

	if (gpio == NO_GPIO)
		return signal_name(signal);
	return format("%s (GPIO %d, header pin %u)", signal_name(signal), gpio, header_pin(gpio));
}

/* Returns NULL if the display's bus has no fixed place. */
static const struct i2c_gpios *find_i2c_gpios(const struct display_config *display)
{
	if (display->bus_path || display->bus < 0 || display->bus >= (int)ARRAY_SIZE(i2c_buses))
		return NULL;
	return &i2c_buses[display->bus];
}

static void print_list_entry(const char *name, int gpio)
{
	if (gpio != NO_GPIO)
		printf("  %-12s  GPIO %2d, header pin %2u\n", name, gpio, header_pin(gpio));
}

/* Prints each GPIO that the display uses, by the name of its parameter. */
void wiring_print_list(const struct display_config *display)
{
	const struct i2c_gpios *bus = find_i2c_gpios(display);

	if (bus) {
		print_list_entry("SDA", bus->sda);
		print_list_entry("SCL", bus->scl);
	}
	for_each_parameter(parameter, display->overlay)
		print_list_entry(parameter->name, display_pin(display, parameter));
}

static void print_row(const char *module_pin, const char *name, const char *goes_to)
{
	printf("%4s  %-9s  %s\n", module_pin, name, goes_to);
}

static void print_gpio_row(const char *module_pin, const char *name, int gpio, const char *through)
{
	if (gpio != NO_GPIO)
		print_row(module_pin, name,
			  format("GPIO %d, header pin %u%s", gpio, header_pin(gpio), through));
}

static void print_signal_row(const struct display_config *display, enum signal signal)
{
	print_gpio_row(signals[signal].module_pin, signals[signal].name, display->pins[signal],
		       signal == SIGNAL_LIGHT ? ", through a transistor" : "");
}

static const char *supply(const struct hd44780_module *module)
{
	return module->supply_mv <= LOW_SUPPLY_MV ? "3.3 V, header pin 1" : "5 V, header pin 2";
}

static void print_i2c_rows(const struct display_config *display)
{
	const struct i2c_gpios *bus = find_i2c_gpios(display);

	print_row("", "GND", GROUND);
	print_row("", "VCC", supply(display->module));
	if (bus) {
		print_gpio_row("", "SDA", bus->sda, "");
		print_gpio_row("", "SCL", bus->scl, "");
	} else {
		print_row("", "SDA", "the pin that the overlay of its bus gives to SDA");
		print_row("", "SCL", "the pin that the overlay of its bus gives to SCL");
	}
}

static void print_parallel_rows(const struct display_config *display, bool supply_swapped)
{
	if (supply_swapped) {
		print_row("1", "VDD", supply(display->module));
		print_row("2", "VSS", GROUND);
	} else {
		print_row("1", "VSS", GROUND);
		print_row("2", "VDD", supply(display->module));
	}

	if (display->module->contrast == CONTRAST_NONE)
		print_row("3", "NC", "nothing, since an OLED has no contrast");
	else if (display->contrast_pwm == NO_GPIO)
		print_row("3", "V0", "the wiper of a 10k potentiometer between 5 V and ground");
	print_gpio_row("3", "V0", display->contrast_pwm, ", through an RC filter");

	print_signal_row(display, SIGNAL_RS);
	if (display->pins[SIGNAL_RW] == NO_GPIO)
		print_row("5", "R/W", GROUND);
	print_signal_row(display, SIGNAL_RW);
	print_signal_row(display, SIGNAL_E);
	print_signal_row(display, SIGNAL_E2);
	for (enum signal signal = SIGNAL_DB0; signal < SIGNALS; signal++)
		print_signal_row(display, signal);
	print_signal_row(display, SIGNAL_LIGHT);
}

/* Prints where each pin of a character module goes. Some have pins 1 and 2 the other way round. */
void wiring_print_table(const struct display_config *display, bool supply_swapped)
{
	print_row("pin", "name", "goes to");
	if (display->overlay == OVERLAY_I2C)
		print_i2c_rows(display);
	else
		print_parallel_rows(display, supply_swapped);
	print_gpio_row("", "backlight", display->light_pwm, ", through a transistor");
	for_each_parameter(parameter, display->overlay)
		if (parameter->kind == KIND_BUTTON_PIN)
			print_gpio_row("", parameter->name, display_pin(display, parameter),
				       "; its other side to ground");
}
