// SPDX-License-Identifier: GPL-2.0
/* Switches, blinks and fades the backlight, and finds its polarity. */

#include <stdlib.h>
#include <string.h>

#include "../common/clock.h"
#include "../common/device.h"
#include "../common/signals.h"
#include "direct.h"

static const char usage[] =
	"Usage: lcd-backlight COMMAND [OPTION]... [PARAMETER=VALUE]...\n"
	"Works the backlight: through the driver, or on pin_bl, bl_pwm or a backpack.\n"
	"\n"
	"  on, off, PERCENT\n"
	"  blink, fade      --count times (3), each of --period seconds (1)\n"
	"  polarity         asks what you see, and says whether to use bl_active_low\n"
	"  -d PATH          the driver's device (LCD_DEVICE, or /dev/lcd)\n"
	"\n"
	WIRING_USAGE;

void print_usage(void)
{
	fputs(usage, stdout);
}

#define PWM_PERIOD_NS	1000000
#define FADE_STEP_S	0.01

enum way { BY_DRIVER, BY_PWM, BY_PIN, BY_BACKPACK };

struct tool {
	long count;
	double period_s;
	struct wiring wiring;
	struct dialog dialog;
	struct device device;
	struct direct direct;
	struct pwm pwm;
	enum way way;
	bool active_low;
	double resting;		/* the level to leave behind */
};

static void set(struct tool *tool, double percent)
{
	switch (tool->way) {
	case BY_DRIVER:
		device_set_light_or_die(&tool->device, percent);
		break;
	case BY_PWM:
		pwm_set_or_die(&tool->pwm, tool->active_low ? 100 - percent : percent);
		break;
	case BY_PIN:
		pin_set(&tool->direct.pins, SIGNAL_LIGHT, (percent > 0) != tool->active_low);
		break;
	case BY_BACKPACK:
		i2c_set_light_or_die(&tool->direct.i2c, percent);
	}
}

static void rest(void *data)
{
	struct tool *tool = data;

	set(tool, tool->resting);
}

/* What has only a switch is dimmed by switching it quickly. */
static void glow(struct tool *tool, double percent, double seconds)
{
	if (tool->way == BY_PWM || tool->direct.i2c.lamp ||
	    (tool->way == BY_DRIVER && device_light_steps(&tool->device) > 1)) {
		set(tool, percent);
		pause_or_die(seconds);
		return;
	}
	set(tool, percent);
	pause_or_die(seconds * percent / 100);
	set(tool, percent < 100 ? 0 : 100);
	pause_or_die(seconds * (100 - percent) / 100);
}

static void blink(struct tool *tool)
{
	glow(tool, tool->resting > 0 ? 0 : 100, tool->period_s / 2);
	set(tool, tool->resting);
	pause_or_die(tool->period_s / 2);
}

/* Down and up again. The eye sees about the square root of the duty cycle. */
static void fade(struct tool *tool)
{
	int steps = max((int)(tool->period_s / FADE_STEP_S / 2), 1);

	for (int step = -steps; step < steps; step++)
		glow(tool, 100.0 * step * step / steps / steps, FADE_STEP_S);
}

static bool is_lit_at(struct tool *tool, double percent)
{
	set(tool, percent);
	return !choose(&tool->dialog, "Is the backlight lit now?", "yes|no");
}

static void find_polarity(struct tool *tool)
{
	bool lit_when_on = is_lit_at(tool, 100);

	if (is_lit_at(tool, 0) == lit_when_on)
		die("the backlight does not follow: check the pin, the transistor and any jumper");

	if (lit_when_on)
		puts("The polarity is right as it is.");
	else if (tool->way == BY_DRIVER)
		puts("It is inverted: give the overlay bl_active_low, or take that away.");
	else if (tool->way == BY_BACKPACK)
		puts("It is inverted: the backpack common with bl_active_low is lcm1602.");
	else
		puts(tool->active_low ? "It is active high: leave out bl_active_low." :
		     "It is active low: give the overlay bl_active_low.");
	if (!lit_when_on)
		tool->resting = 100 - tool->resting;
}

static enum way find_way(struct tool *tool)
{
	const struct wiring *wiring = &tool->wiring;
	const struct overlay_use *use = &wiring->use;
	bool driver = device_look(&tool->device);

	if (overlay_has(use, "bl_pwm"))
		return device_light_steps(&tool->device) > 1 ? BY_DRIVER : BY_PWM;
	if (overlay_has(use, "pin_bl"))
		return driver && pin_is_the_drivers(&tool->direct.pins, wiring, SIGNAL_LIGHT) ?
		       BY_DRIVER : BY_PIN;
	if (wiring->i2c)
		return driver && i2c_presence(wiring, overlay_number(use, "addr")) ==
		       HELD_BY_DRIVER ? BY_DRIVER : BY_BACKPACK;
	if (!driver)
		die("%s is not there: say where the backlight is, with pin_bl, bl_pwm or --i2c",
		    tool->device.path);
	return BY_DRIVER;
}

static void open_light(struct tool *tool)
{
	tool->way = find_way(tool);
	tool->active_low = overlay_number(&tool->wiring.use, "bl_active_low");
	switch (tool->way) {
	case BY_DRIVER:
		tool->resting = device_light(&tool->device);
		break;
	case BY_PWM:
		tool->pwm = pwm_open_or_die(overlay_number(&tool->wiring.use, "bl_pwm"),
					    PWM_PERIOD_NS);
		break;
	case BY_PIN:
		pins_take_or_die(&tool->direct.pins, &tool->wiring, BIT(SIGNAL_LIGHT));
		break;
	case BY_BACKPACK:
		i2c_bus_or_die(&tool->direct.i2c, &tool->wiring);
	}
}

int main(int argc, char **argv)
{
	enum command { LEVEL = -1, OFF, ON, BLINK, FADE, POLARITY } command;
	static const struct option options[] = {
		{ "count", required_argument, NULL, 'c' },
		{ "period", required_argument, NULL, 'p' },
		{ "device", required_argument, NULL, 'd' },
		WIRING_OPTIONS, DIALOG_OPTIONS, COMMON_OPTIONS
	};
	struct tool tool = { .count = 3, .period_s = 1, .resting = 100 };
	const char *name;
	double level;

	for (int option; (option = next_option(argc, argv, ":hd:", options, &name)) >= 0;) {
		if (option == 'W')
			wiring_option(&tool.wiring, name, optarg);
		else if (option == 'D')
			dialog_option(&tool.dialog, name, optarg);
		else if (option == 'c')
			tool.count = integer_or_die("--count", optarg, 1, 1000000);
		else if (option == 'p')
			tool.period_s = decimal_or_die("--period", optarg, 0.02, 3600);
		else
			tool.device.path = optarg;
	}
	if (optind == argc)
		die_usage("say what to do: on, off, a percentage, blink, fade or polarity");

	command = word_index("off|on|blink|fade|polarity", argv[optind]);
	level = command < 0 ? decimal_or_die("the level", argv[optind], 0, 100) : 100 * command;
	wiring_words(&tool.wiring, &argv[optind + 1]);
	open_light(&tool);

	if (command <= ON) {
		set(&tool, level);
		/* A line that is let go may fall back to an input, and a PWM channel may stop. */
		if (tool.way == BY_PIN || tool.way == BY_PWM)
			hold(&tool.dialog, 0);
	} else {
		rest(&tool);
		at_end(rest, &tool);
	}
	if (command == POLARITY)
		find_polarity(&tool);
	while ((command == BLINK || command == FADE) && tool.count--)
		(command == BLINK ? blink : fade)(&tool);
	say_how_to_reload();
	run_end_actions();
	return 0;
}
