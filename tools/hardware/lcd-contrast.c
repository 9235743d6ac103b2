// SPDX-License-Identifier: GPL-2.0
/* Helps to set the contrast, by potentiometer or by PWM. */

#include <stdlib.h>
#include <string.h>

#include "../common/base/cli.h"
#include "../common/base/clock.h"
#include "../common/base/dialog.h"
#include "../common/base/errors.h"
#include "../common/base/numbers.h"
#include "../common/base/signals.h"
#include "../common/base/strutils.h"
#include "../common/base/terminal.h"
#include "../common/display/values.h"
#include "../common/system/device.h"
#include "../common/system/running.h"
#include "advice/advice.h"
#include "advice/reload.h"
#include "drive/configured.h"
#include "drive/direct.h"
#include "drive/holder.h"
#include "drive/pwm.h"

static const char usage[] =
	"Usage: lcd-contrast [MODE] [OPTION]... [PARAMETER=VALUE]...\n"
	"Shows a pattern for setting the contrast, and says what to turn.\n"
	"\n"
	"  --temp CELSIUS   the module's temperature (25)\n"
	"  --vdd VOLTS      its supply (5)\n"
	"  -d PATH          the driver's device (LCD_DEVICE, or /dev/lcd)\n"
	"\n"
	"Through the driver, or with contrast_pwm=12 or 13, or with module=st7032:\n"
	"  --set VALUE      0 to 100, higher is darker\n"
	"  --sweep          goes through the values, and asks for the best\n"
	"  --keys           follows + and -, or the arrow keys, until Enter\n"
	"\n"
	TARGET_USAGE
	DIALOG_USAGE;

void print_usage(void)
{
	fputs(usage, stdout);
}

#define SWEEP_STEP	2
#define SWEEP_STEP_S	0.4	/* the glass takes up to 240 ms to follow */
#define PIN_VOLTS	3.3

struct tool {
	enum { PATTERN, SET = 's', SWEEP = 'w', KEYS = 'k' } mode;
	double celsius;
	double vdd;
	long wanted;
	struct target target;
	struct dialog dialog;
	struct device device;
	struct direct direct;
	struct pwm pwm;
	bool has_device_option;
	bool through_driver;
	long value;
	long kept;		/* the value to leave behind */
};

/* Solid cells beside empty ones: the solid should be dark, and the empty just invisible. */
static void show_pattern_or_die(struct tool *tool, const char *caption)
{
	char text[160];

	snprintf(text, sizeof(text), "\033%%G\f█ ▒ %s ▒ █", caption);
	if (tool->device.rows > 1)
		snprintf(strchr(text, '\0'), 64, "\n██  ██  ██  ██");
	if (tool->through_driver)
		device_write_or_die(&tool->device, text, strlen(text));
	else
		direct_write_or_die(&tool->direct, text);
}

static void apply_or_die(struct tool *tool, long new_value)
{
	char text[24];

	snprintf(text, sizeof(text), "%ld", new_value);
	tool->value = new_value;
	if (tool->through_driver)
		device_set_or_die(&tool->device, "contrast", text);
	else if (tool->target.display.contrast_pwm == NO_GPIO)
		direct_set(&tool->direct, SETTING_CONTRAST, new_value);
	else
		pwm_set_or_die(&tool->pwm, 100.0 - (double)tool->value);
}

static void show_value_or_die(struct tool *tool, long new_value)
{
	char caption[32];

	apply_or_die(tool, new_value);
	snprintf(caption, sizeof(caption), "set %3ld", tool->value);
	show_pattern_or_die(tool, caption);
}

static void restore_value_or_die(void *data)
{
	struct tool *tool = data;

	if (tool->value == tool->kept)
		return;
	apply_or_die(tool, tool->kept);
	if (!tool->through_driver && tool->target.display.module->contrast == CONTRAST_BY_COMMAND)
		direct_paint(&tool->direct);
}

static void sweep_or_die(struct tool *tool)
{
	const char *best;

	puts("Watch the screen, and note the number that is easiest to read.");
	for (long step = 0; step <= 100; step += SWEEP_STEP) {
		show_value_or_die(tool, step);
		pause_or_die(SWEEP_STEP_S);
	}
	show_value_or_die(tool, tool->kept);
	best = ask_or_die(&tool->dialog, "Which number was best?");
	show_value_or_die(tool, integer_or_die("the contrast", best, 0, 100));
}

static void follow_keys_or_die(struct tool *tool)
{
	int key;

	terminal_make_raw();
	puts("+ or up is darker, - or down is lighter, and Enter keeps it.");
	show_value_or_die(tool, tool->value);
	/* The arrows send sequences that end in A to D. */
	while ((key = getchar()) > 0 && !strchr("\r\nq", key)) {
		if (strchr("+=AC", key))
			show_value_or_die(tool, min(tool->value + 1, 100));
		if (strchr("-_BD", key))
			show_value_or_die(tool, max(tool->value - 1, 0));
	}
	die_if_interrupted();
}

static void print_volts(struct tool *tool)
{
	const struct datasheet *sheet = tool->target.datasheet;
	double volts = datasheet_volts(sheet, tool->celsius);
	double v0 = tool->vdd - volts;

	puts("Turn the potentiometer until the empty cells' boxes just vanish.");
	printf("At %g C %s wants VDD - V0 = %.2f V: with VDD at %g V, V0 should read %.2f V.\n",
	       tool->celsius, sheet ? sheet->name : "a typical module", volts, tool->vdd, v0);
	if (sheet && sheet->volts_note)
		puts(sheet->volts_note);
	if (v0 < 0)
		puts("That is below ground, so V0 needs a negative supply.");
	else if (v0 <= PIN_VOLTS)
		printf("With PWM contrast, that is near contrast=%.0f.\n",
		       100 - 100 * v0 / PIN_VOLTS);
}

/* Returns the display that the tool works on: the target's, or the one behind the device. */
static struct display_config find_display(const struct tool *tool)
{
	struct device device = tool->device;
	struct running_display running;

	if (target_is_described(&tool->target) || tool->target.i2c_path || !device_look(&device))
		return tool->target.display;
	if (!running_read_node(format("%s/device/of_node", device.sysfs), &running))
		return tool->target.display;
	return running.config;
}

static bool has_only_screw(const struct display_config *display)
{
	return display->module && module_has_screw(display->module) &&
	       display->contrast_pwm == NO_GPIO;
}

static void say_what_to_turn(struct tool *tool, const struct display_config *display)
{
	/* A graphic panel is no character module, and its controller sets the contrast. */
	if (!display->module || display->module->contrast == CONTRAST_BY_COMMAND)
		puts("This module has no potentiometer: use --keys, --sweep or --set.");
	else if (display->module->contrast == CONTRAST_FIXED)
		puts("This module's contrast is fixed: if it is faint, measure its supply.");
	else if (has_only_screw(display))
		puts("Turn the screw on the backpack until the empty cells' boxes just vanish.");
	else
		print_volts(tool);
}

/* Ends the program with the reason why no program can set this display's contrast. */
static __noreturn void die_of_no_control(const struct tool *tool)
{
	struct display_config display = find_display(tool);

	if (has_only_screw(&display))
		die("a backpack's contrast is its screw: run lcd-contrast alone, and turn that");
	if (display.module && display.module->contrast == CONTRAST_FIXED)
		die("this module's contrast is fixed: if it is faint, measure its supply");
	if (tool->through_driver)
		die("%s cannot set its contrast: turn the potentiometer or the screw, %s",
		    tool->device.path, "or wire V0 to PWM and give the overlay contrast_pwm");
	die_usage("without the driver, say where V0 is: contrast_pwm=12 or 13");
}

static bool driver_has_the_panel_or_die(struct tool *tool)
{
	const struct target *target = &tool->target;

	if (!target_is_described(target) && !target->i2c_path)
		return device_look(&tool->device);
	if (!target_look_for_device(target, &tool->device))
		return false;
	if (target->i2c_path || !target->gpio_chip)
		return true;
	return pin_is_the_drivers_or_die(&tool->direct.pins, target, SIGNAL_E);
}

static void read_drivers_value_or_die(struct tool *tool)
{
	const char *value = device_get(&tool->device, "contrast");

	if (!value)
		die_of_no_control(tool);
	tool->value = strtol(value, NULL, 10);
}

static void open_without_driver_or_die(struct tool *tool)
{
	const struct display_config *display = &tool->target.display;
	bool has_pwm = display->contrast_pwm != NO_GPIO;

	if (tool->mode != PATTERN && !has_pwm && display->module->contrast != CONTRAST_BY_COMMAND)
		die_of_no_control(tool);

	direct_open_or_die(&tool->direct, &tool->target);
	tool->device.rows = display->rows;
	tool->value = display->settings[SETTING_CONTRAST];
	if (has_pwm) {
		tool->pwm = pwm_open_or_die(display->contrast_pwm, CONTRAST_PERIOD_NS);
		apply_or_die(tool, tool->value);
	}
}

static void open_panel_or_die(struct tool *tool)
{
	target_find_address_or_die(&tool->target);
	tool->through_driver = driver_has_the_panel_or_die(tool);
	if (tool->has_device_option && !target_is_described(&tool->target))
		device_driver_or_die(&tool->device);

	if (!tool->through_driver)
		open_without_driver_or_die(tool);
	else if (tool->mode != PATTERN)
		read_drivers_value_or_die(tool);
	tool->kept = tool->value;
}

/* Prints each word that was given for @display, but for an old contrast. */
static void print_other_words(const struct display_config *display)
{
	const char *contrast = display_given_word(display, &display->settings[SETTING_CONTRAST]);

	for (unsigned int i = 0; i < display->given_count; i++)
		if (display->given[i].word != contrast)
			printf(" %s", display->given[i].word);
}

static void say_how_to_keep(const struct tool *tool)
{
	fputs("To keep it, run: sudo lcd-setup", stdout);
	if (tool->target.is_configured)
		printf(" %s", display_name(&tool->target.display));
	else if (tool->target.i2c_path)
		printf(" %s", overlays[OVERLAY_I2C].name);
	fputs(" --add", stdout);
	if (!tool->through_driver && !tool->target.is_configured)
		print_other_words(&tool->target.display);
	printf(" contrast=%ld\n", tool->value);
}

static void adjust_or_die(struct tool *tool)
{
	at_end(restore_value_or_die, tool);
	if (tool->mode == SET)
		show_value_or_die(tool, tool->wanted);
	else if (tool->mode == SWEEP)
		sweep_or_die(tool);
	else
		follow_keys_or_die(tool);
	tool->kept = tool->value;
	say_how_to_keep(tool);
}

/* A number such as 27 is a backpack's address, as i2cdetect prints it. */
static void refuse_bare_value_or_die(const char *word)
{
	size_t digits = strspn(word, "0123456789");
	const char *rest = word + digits;

	if (!digits || strtol(word, NULL, 10) > 100)
		return;
	if (!strcmp(rest, "%") || (!*rest && !is_module_address(strtol(word, NULL, 16))))
		die_usage("a value needs its option: did you mean --set %.*s?", (int)digits, word);
}

static void parse_arguments_or_die(struct tool *tool, int argc, char **argv)
{
	static const struct option options[] = {
		{ "temp", required_argument, NULL, 't' }, { "vdd", required_argument, NULL, 'v' },
		{ "device", required_argument, NULL, 'd' }, { "set", required_argument, NULL, SET },
		{ "sweep", no_argument, NULL, SWEEP }, { "keys", no_argument, NULL, KEYS },
		TARGET_OPTIONS, DIALOG_OPTIONS, COMMON_OPTIONS
	};
	const char *name;
	int option;

	while ((option = next_option_or_die(argc, argv, ":hd:", options, &name)) >= 0) {
		if (option == DISPLAY_OPTION)
			target_option_or_die(&tool->target, name, optarg);
		else if (option == DIALOG_OPTION)
			dialog_option_or_die(&tool->dialog, name, optarg);
		else if (option == 't')
			tool->celsius = decimal_or_die("--temp", optarg, COLDEST_C, HOTTEST_C);
		else if (option == 'v')
			tool->vdd = decimal_or_die("--vdd", optarg, 2.7, 5.5);
		else if (option == 'd')
			tool->device.path = optarg;
		else if (tool->mode != PATTERN)
			die_usage("--%s is one mode too many", name);
		else
			tool->mode = option;
		if (option == SET)
			tool->wanted = integer_or_die("--set", without_percent_sign(optarg), 0,
						      100);
	}
	for (int i = optind; i < argc; i++)
		refuse_bare_value_or_die(argv[i]);
	target_finish_or_die(&tool->target, &argv[optind]);
	target_take_configured_unless_device(&tool->target, &tool->device);
	tool->has_device_option = tool->device.path;
}

int main(int argc, char **argv)
{
	struct tool tool = { .celsius = 25, .vdd = 5 };
	struct display_config display;

	parse_arguments_or_die(&tool, argc, argv);
	display = find_display(&tool);
	if (display.module && display.module->contrast == CONTRAST_NONE)
		die("this is an OLED, which has no contrast to set");

	/* The figures are of use even if the panel cannot be reached. */
	if (tool.mode == PATTERN)
		say_what_to_turn(&tool, &display);
	open_panel_or_die(&tool);

	if (tool.mode == PATTERN)
		show_pattern_or_die(&tool, "Contrast");
	else
		adjust_or_die(&tool);
	if (tool.mode != SWEEP && tool.mode != KEYS && !tool.through_driver)
		hold_or_die(&tool.dialog, 0);
	say_how_to_reload();
	run_end_actions();
	return 0;
}
