// SPDX-License-Identifier: GPL-2.0
/* Switches, blinks and fades the backlight, and finds its polarity. */

#include "../common/base/cli.h"
#include "../common/base/clock.h"
#include "../common/base/dialog.h"
#include "../common/base/errors.h"
#include "../common/base/numbers.h"
#include "../common/base/signals.h"
#include "../common/base/strutils.h"
#include "../common/system/device.h"
#include "advice/advice.h"
#include "advice/reload.h"
#include "drive/configured.h"
#include "drive/holder.h"
#include "drive/i2c.h"
#include "drive/pins.h"
#include "drive/pwm.h"

static const char usage[] =
	"Usage: lcd-backlight COMMAND [OPTION]... [PARAMETER=VALUE]...\n"
	"Works the backlight: through the driver, or on pin_bl, bl_pwm or a backpack.\n"
	"\n"
	"  on, off, PERCENT\n"
	"  blink, fade      --count times (3), each of --period seconds (1)\n"
	"  polarity         asks what you see, and says whether to use bl_active_low\n"
	"  -d PATH          the driver's device (LCD_DEVICE, or /dev/lcd)\n"
	"\n"
	TARGET_USAGE
	DIALOG_USAGE;

void print_usage(void)
{
	fputs(usage, stdout);
}

#define FADE_STEP_S	0.01

/* In the order of COMMAND_NAMES. LEVEL is a percentage in the place of a name. */
enum command { OFF, ON, BLINK, FADE, POLARITY, LEVEL };
#define COMMAND_NAMES	"off|on|blink|fade|polarity"

/* How the backlight is reached. */
enum way { BY_DRIVER, BY_PWM, BY_PIN, BY_I2C };

struct tool {
	enum command command;
	double level;		/* for OFF, ON and LEVEL */
	long count;
	double period_s;
	struct target target;
	struct dialog dialog;
	struct device device;
	struct pins pins;
	struct i2c i2c;
	struct pwm pwm;
	enum way way;
	bool active_low;
	double resting;		/* the level to leave behind */
};

static void set_level_or_die(struct tool *tool, double percent)
{
	bool lit = percent > 0;

	switch (tool->way) {
	case BY_DRIVER:
		device_set_light_or_die(&tool->device, percent);
		break;
	case BY_PWM:
		pwm_set_or_die(&tool->pwm, tool->active_low ? 100 - percent : percent);
		break;
	case BY_PIN:
		pin_drive_or_die(&tool->pins, SIGNAL_LIGHT, tool->active_low ? !lit : lit);
		break;
	case BY_I2C:
		i2c_set_light_or_die(&tool->i2c, percent);
	}
}

static void rest_or_die(void *data)
{
	struct tool *tool = data;

	set_level_or_die(tool, tool->resting);
}

static bool can_dim(const struct tool *tool)
{
	if (tool->way == BY_DRIVER)
		return device_light_steps(&tool->device) > 1;
	return tool->way == BY_PWM || tool->i2c.light_chip;
}

/* Keeps a level for a short time. A light that has only a switch is on for that share of it. */
static void glow_or_die(struct tool *tool, double percent, double seconds)
{
	if (can_dim(tool)) {
		set_level_or_die(tool, percent);
		pause_or_die(seconds);
		return;
	}
	set_level_or_die(tool, percent);
	pause_or_die(seconds * percent / 100);
	set_level_or_die(tool, percent < 100 ? 0 : 100);
	pause_or_die(seconds * (100 - percent) / 100);
}

static void blink_or_die(struct tool *tool)
{
	glow_or_die(tool, tool->resting > 0 ? 0 : 100, tool->period_s / 2);
	set_level_or_die(tool, tool->resting);
	pause_or_die(tool->period_s / 2);
}

/* Down and up again. The eye sees about the square root of the duty cycle. */
static void fade_or_die(struct tool *tool)
{
	int steps = max((int)(tool->period_s / FADE_STEP_S / 2), 1);

	for (int step = -steps; step < steps; step++)
		glow_or_die(tool, 100.0 * step * step / steps / steps, FADE_STEP_S);
}

static bool is_lit_at_or_die(struct tool *tool, double percent)
{
	set_level_or_die(tool, percent);
	return confirm_or_die(&tool->dialog, "Is the backlight lit now?");
}

static void find_polarity_or_die(struct tool *tool)
{
	bool lit_when_on = is_lit_at_or_die(tool, 100);

	if (is_lit_at_or_die(tool, 0) == lit_when_on)
		die("the backlight does not follow: %s",
		    advice_for(tool->target.display.module)->dead_light);

	if (lit_when_on)
		puts("The polarity is right as it is.");
	else if (tool->way == BY_DRIVER)
		puts("It is inverted: give the overlay bl_active_low, or take that away.");
	else if (tool->way == BY_I2C)
		puts("It is inverted: the backpack common with bl_active_low is lcm1602.");
	else if (tool->active_low)
		puts("It is active high: leave out bl_active_low.");
	else
		puts("It is active low: give the overlay bl_active_low.");
	if (!lit_when_on)
		tool->resting = 100 - tool->resting;
}

static enum way find_way_or_die(struct tool *tool)
{
	const struct target *target = &tool->target;
	bool driver;

	if (target->is_configured || target->i2c_path)
		driver = target_look_for_device(target, &tool->device);
	else
		driver = device_look(&tool->device);

	if (driver && target->is_configured)
		return BY_DRIVER;
	if (target->display.light_pwm != NO_GPIO)
		return device_light_steps(&tool->device) > 1 ? BY_DRIVER : BY_PWM;
	if (target->display.pins[SIGNAL_LIGHT] != NO_GPIO) {
		if (driver && pin_is_the_drivers_or_die(&tool->pins, target, SIGNAL_LIGHT))
			return BY_DRIVER;
		return BY_PIN;
	}
	if (target->i2c_path)
		return driver ? BY_DRIVER : BY_I2C;
	refuse_oled_light_or_die(&target->display, tool->device.path ?: "/dev/lcd");
	if (target->is_configured)
		die("that display has no backlight to switch: if the module has one, %s",
		    "give the overlay pin_bl or bl_pwm");
	if (!driver)
		die("%s is not there: say where the backlight is, with pin_bl, bl_pwm or --i2c",
		    tool->device.path);
	return BY_DRIVER;
}

static void open_light_or_die(struct tool *tool)
{
	if (tool->target.display.light_pwm == NO_GPIO)
		target_find_address_or_die(&tool->target);
	tool->way = find_way_or_die(tool);
	tool->active_low = tool->target.display.light_active_low;
	switch (tool->way) {
	case BY_DRIVER:
		tool->resting = device_light(&tool->device);
		break;
	case BY_PWM:
		tool->pwm = pwm_open_or_die(tool->target.display.light_pwm, LIGHT_PERIOD_NS);
		break;
	case BY_PIN:
		pins_take_or_die(&tool->pins, &tool->target, BIT(SIGNAL_LIGHT));
		break;
	case BY_I2C:
		i2c_bus_or_die(&tool->i2c, &tool->target);
	}
}

static void parse_command_or_die(struct tool *tool, const char *word)
{
	int index;

	if (!word)
		die_usage("say what to do: on, off, a percentage, blink, fade or polarity");

	index = word_index(COMMAND_NAMES, lower_case(word));
	if (index < 0) {
		tool->command = LEVEL;
		tool->level = decimal_or_die("the level", word, 0, 100);
	} else {
		tool->command = index;
		tool->level = tool->command == ON ? 100 : 0;
	}
}

static void parse_arguments_or_die(struct tool *tool, int argc, char **argv)
{
	static const struct option options[] = {
		{ "count", required_argument, NULL, 'c' },
		{ "period", required_argument, NULL, 'p' },
		{ "device", required_argument, NULL, 'd' },
		TARGET_OPTIONS, DIALOG_OPTIONS, COMMON_OPTIONS
	};
	const char *name;
	int option;

	while ((option = next_option_or_die(argc, argv, ":hd:", options, &name)) >= 0) {
		if (option == DISPLAY_OPTION)
			target_option_or_die(&tool->target, name, optarg);
		else if (option == DIALOG_OPTION)
			dialog_option_or_die(&tool->dialog, name, optarg);
		else if (option == 'c')
			tool->count = integer_or_die("--count", optarg, 1, 1000000);
		else if (option == 'p')
			tool->period_s = decimal_or_die("--period", optarg, 0.02, 3600);
		else
			tool->device.path = optarg;
	}
	parse_command_or_die(tool, argv[optind]);
	target_finish_or_die(&tool->target, &argv[optind + 1]);
	target_take_configured_unless_device(&tool->target, &tool->device);
}

/* Sets the resting level, and has it set again however the program ends. */
static void start_from_rest_or_die(struct tool *tool)
{
	rest_or_die(tool);
	at_end(rest_or_die, tool);
}

static void run_command_or_die(struct tool *tool)
{
	switch (tool->command) {
	case OFF:
	case ON:
	case LEVEL:
		set_level_or_die(tool, tool->level);
		/* A line that is let go may fall back to an input, and a PWM channel may stop. */
		if (tool->way == BY_PIN || tool->way == BY_PWM)
			hold_or_die(&tool->dialog, 0);
		break;
	case BLINK:
		start_from_rest_or_die(tool);
		for (long i = 0; i < tool->count; i++)
			blink_or_die(tool);
		break;
	case FADE:
		start_from_rest_or_die(tool);
		for (long i = 0; i < tool->count; i++)
			fade_or_die(tool);
		break;
	case POLARITY:
		start_from_rest_or_die(tool);
		find_polarity_or_die(tool);
	}
}

int main(int argc, char **argv)
{
	struct tool tool = { .count = 3, .period_s = 1, .resting = 100 };

	parse_arguments_or_die(&tool, argc, argv);
	open_light_or_die(&tool);
	run_command_or_die(&tool);
	say_how_to_reload();
	run_end_actions();
	return 0;
}
