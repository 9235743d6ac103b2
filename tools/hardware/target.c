// SPDX-License-Identifier: GPL-2.0
/* How the user says that a character module is wired, and how the tools say it back. */

#include <string.h>

#include "../common/cli.h"
#include "../common/pinout.h"
#include "target.h"

static const struct {
	const char *name;
	const char *parameter;
	const char *module_pin;
} signals[SIGNALS] = {
	{ "E", "pin_en", "6" }, { "E2", "pin_en2", "" }, { "R/W", "pin_rw", "5" },
	{ "RS", "pin_rs", "4" }, { "backlight", "pin_bl", "" },
	{ "DB0", "pin_d0", "7" }, { "DB1", "pin_d1", "8" }, { "DB2", "pin_d2", "9" },
	{ "DB3", "pin_d3", "10" }, { "DB4", "pin_d4", "11" }, { "DB5", "pin_d5", "12" },
	{ "DB6", "pin_d6", "13" }, { "DB7", "pin_d7", "14" },
};

void wiring_option(struct wiring *wiring, const char *name, const char *value)
{
	if (!strcmp(name, "chip")) {
		wiring->chip = value;
	} else if (!strcmp(name, "panel")) {
		wiring->module = module_or_die(value);
	} else if (!strcmp(name, "i2c")) {
		/* Any bus will do here, and not only those that the overlay can name. */
		wiring->i2c = *value == '/' ? value :
			      format("/dev/i2c-%ld", integer_or_die("--i2c", value, 0, 255));
		words_option(&wiring->words, name, "1");
	} else {
		words_option(&wiring->words, name, value);
	}
}

/* Call once, after the options. */
void wiring_words(struct wiring *wiring, char **args)
{
	struct words *words = &wiring->words;

	words_add(words, args);
	if (!words->has_overlay && words_fit(words, BIT(OVERLAY_COUNT) - 1) == BIT(OVERLAY_I2C))
		words->overlay = OVERLAY_I2C;
	if (words->overlay > OVERLAY_I2C)
		die_usage("%s is no character module", overlay_names[words->overlay]);

	wiring->use = words_use_or_die(words, words->overlay);
	if (words->overlay == OVERLAY_I2C && !wiring->i2c)
		wiring->i2c = format("/dev/i2c-%s", overlay_text(&wiring->use, "bus") ?: "1");
}

bool wiring_is_given(const struct wiring *wiring)
{
	return wiring->words.count || wiring->words.like;
}

/* Returns UNSET for a signal that is not wired. */
int wiring_pin(const struct wiring *wiring, enum signal signal)
{
	return (int)overlay_number(&wiring->use, signals[signal].parameter);
}

const char *signal_name(enum signal signal)
{
	return signals[signal].name;
}

const char *wiring_describe(const struct wiring *wiring, enum signal signal)
{
	static char texts[SIGNALS][48];
	int pin = wiring_pin(wiring, signal);

	if (pin == UNSET)
		return signals[signal].name;
	snprintf(texts[signal], sizeof(texts[signal]), "%s (GPIO %d, header pin %u)",
		 signals[signal].name, pin, header_pin(pin));
	return texts[signal];
}

static void print_row(const char *module_pin, const char *name, const char *to)
{
	printf("%4s  %-9s  %s\n", module_pin, name, to);
}

static void print_pin(const char *module_pin, const char *name, long pin, const char *through)
{
	if (pin != UNSET)
		printf("%4s  %-9s  GPIO %ld, header pin %u%s\n", module_pin, name, pin,
		       header_pin(pin), through);
}

static void print_signal(const struct wiring *wiring, enum signal signal)
{
	print_pin(signals[signal].module_pin, signals[signal].name, wiring_pin(wiring, signal),
		  signal == SIGNAL_LIGHT ? ", through a transistor" : "");
}

static void print_module_pins(const struct wiring *wiring)
{
	bool swapped = wiring->module && wiring->module->supply_swapped;

	for (unsigned int i = 0; i < 2; i++)
		print_row(i ? "2" : "1", i == swapped ? "VSS" : "VDD",
			  i == swapped ? "ground, header pin 6" : "5 V, header pin 2");
	if (overlay_module(&wiring->use) == &hd44780_gpio_modules[MODULE_WS0010])
		print_row("3", "NC", "nothing, since an OLED has no contrast");
	else if (!overlay_has(&wiring->use, "contrast_pwm"))
		print_row("3", "V0", "the wiper of a 10k potentiometer between 5 V and ground");
	print_pin("3", "V0", overlay_number(&wiring->use, "contrast_pwm"),
		  ", through an RC filter");
	print_signal(wiring, SIGNAL_RS);
	if (wiring_pin(wiring, SIGNAL_RW) == UNSET)
		print_row("5", "R/W", "ground, header pin 6");
	print_signal(wiring, SIGNAL_RW);
	print_signal(wiring, SIGNAL_E);
	print_signal(wiring, SIGNAL_E2);
	for (enum signal signal = SIGNAL_DB0; signal < SIGNALS; signal++)
		print_signal(wiring, signal);
	print_signal(wiring, SIGNAL_LIGHT);
}

/* With the bus of --i2c, if the overlay can name it. */
static void print_line(const struct wiring *wiring)
{
	const char *bus = wiring->i2c ? strrchr(wiring->i2c, '-') : NULL;
	struct overlay_use use = wiring->use;

	if (bus && strcmp(bus, "-1") != 0 && overlay_assign(&use, format("bus=%s", bus + 1)))
		printf("\nThe overlay cannot name %s; for a bus made of GPIO pins, add bus=gpio.\n",
		       wiring->i2c);
	printf("\nFor config.txt:\n%s\n", overlay_lines(&use));
}

void wiring_print_table(const struct wiring *wiring)
{
	/* An ST7032's booster is rated for 3.5 V. */
	bool at_3_volts = overlay_module(&wiring->use) == &hd44780_i2c_modules[MODULE_ST7032];

	print_row("pin", "name", "goes to");
	if (wiring->i2c) {
		print_row("", "GND", "ground, header pin 6");
		print_row("", "VCC", at_3_volts ? "3.3 V, header pin 1" : "5 V, header pin 2");
		print_pin("", "SDA", 2, "");
		print_pin("", "SCL", 3, "");
	} else {
		print_module_pins(wiring);
	}
	print_pin("", "backlight", overlay_number(&wiring->use, "bl_pwm"),
		  ", through a transistor");
	putchar('\n');
	if (wiring->i2c && !at_3_volts)
		puts("- Most backpacks pull SDA and SCL up to 5 V: use a level shifter.");
	module_print_warnings(wiring->module);
	print_line(wiring);
}

void wiring_print_overlay(const struct wiring *wiring)
{
	putchar('\n');
	header_print_signals(&wiring->use);
	print_line(wiring);
}
