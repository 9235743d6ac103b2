// SPDX-License-Identifier: GPL-2.0
/* Helps to set the contrast, by potentiometer or by PWM. */

#include <stdlib.h>
#include <string.h>

#include "../common/clock.h"
#include "../common/device.h"
#include "../common/signals.h"
#include "../common/terminal.h"
#include "direct.h"

static const char usage[] =
	"Usage: lcd-contrast [MODE] [OPTION]... [PARAMETER=VALUE]...\n"
	"Shows a pattern for setting the contrast, and the V0 that a meter should read.\n"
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
	WIRING_USAGE;

void print_usage(void)
{
	fputs(usage, stdout);
}

#define PWM_PERIOD_NS	50000
#define SWEEP_STEP	2
#define SWEEP_STEP_S	0.4	/* the glass takes up to 240 ms to follow */
#define PIN_VOLTS	3.3

struct tool {
	enum { PATTERN, SET = 's', SWEEP = 'w', KEYS = 'k' } mode;
	double celsius;
	double vdd;
	long wanted;
	struct wiring wiring;
	struct dialog dialog;
	struct device device;
	struct direct direct;
	struct pwm pwm;
	bool through_driver;
	long value;
	long kept;		/* the value to leave behind */
};

/* Solid cells beside empty ones: the solid should be dark, and the empty just invisible. */
static void show_pattern(struct tool *tool, const char *caption)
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

static void apply(struct tool *tool, long new_value)
{
	char text[24];

	snprintf(text, sizeof(text), "%ld", new_value);
	tool->value = new_value;
	if (tool->through_driver)
		device_set_or_die(&tool->device, "contrast", text);
	else if (!overlay_has(&tool->wiring.use, "contrast_pwm"))
		tool->direct.screen->look.settings[SETTING_CONTRAST] = new_value;
	else
		pwm_set_or_die(&tool->pwm, 100.0 - (double)tool->value);
}

static void show_value(struct tool *tool, long new_value)
{
	char caption[32];

	apply(tool, new_value);
	snprintf(caption, sizeof(caption), "set %3ld", tool->value);
	show_pattern(tool, caption);
}

static void restore_value(void *data)
{
	struct tool *tool = data;
	struct direct *direct = &tool->direct;

	if (tool->value == tool->kept)
		return;
	apply(tool, tool->kept);
	if (!tool->through_driver && direct->painter.controller.clone->has_contrast) {
		lcd_frame_take(direct->frame, direct->screen);
		hd44780_paint(&direct->painter, direct->frame);
	}
}

static void sweep(struct tool *tool)
{
	puts("Watch the screen, and note the number that is easiest to read.");
	for (long step = 0; step <= 100; step += SWEEP_STEP) {
		show_value(tool, step);
		pause_or_die(SWEEP_STEP_S);
	}
	show_value(tool, tool->kept);
	show_value(tool, integer_or_die("the contrast",
					ask(&tool->dialog, "Which number was best?"), 0, 100));
}

static void follow_keys(struct tool *tool)
{
	int key;

	terminal_make_raw();
	puts("+ or up is darker, - or down is lighter, and Enter keeps it.");
	show_value(tool, tool->value);
	/* The arrows send sequences that end in A to D. */
	while ((key = getchar()) > 0 && !strchr("\r\nq", key)) {
		if (strchr("+=AC", key))
			show_value(tool, min(tool->value + 1, 100));
		if (strchr("-_BD", key))
			show_value(tool, max(tool->value - 1, 0));
	}
	die_if_interrupted();
}

static void print_volts(struct tool *tool)
{
	const struct module *module = tool->wiring.module;
	double volts = module_volts(module, tool->celsius);
	double v0 = tool->vdd - volts;

	puts("Turn the potentiometer until the empty cells' boxes just vanish.");
	printf("At %g C %s wants VDD - V0 = %.2f V: with VDD at %g V, V0 should read %.2f V.\n",
	       tool->celsius, module ? module->name : "a typical module", volts, tool->vdd, v0);
	if (module && module->volts_note)
		puts(module->volts_note);
	if (v0 < 0)
		puts("That is below ground, so V0 needs a negative supply.");
	else if (v0 <= PIN_VOLTS)
		printf("With PWM contrast, that is near contrast=%.0f.\n",
		       100 - 100 * v0 / PIN_VOLTS);
}

static bool drives(struct tool *tool, const char *compatible)
{
	return device_look(&tool->device) &&
	       device_node_is(format("%s/device/of_node", tool->device.sysfs), compatible);
}

static bool is_oled(struct tool *tool)
{
	if (wiring_is_given(&tool->wiring))
		return overlay_module(&tool->wiring.use) == &hd44780_gpio_modules[MODULE_WS0010];
	return drives(tool, "auxlcd,ws0010");
}

static bool has_electronic_volume(struct tool *tool)
{
	if (wiring_is_given(&tool->wiring))
		return overlay_module(&tool->wiring.use)->clone->has_contrast;
	return drives(tool, "auxlcd,@(st7032|st7528)");
}

static bool driver_has_the_panel(struct tool *tool)
{
	if (!device_look(&tool->device))
		return false;
	if (tool->wiring.i2c)
		return i2c_presence(&tool->wiring, overlay_number(&tool->wiring.use, "addr")) ==
		       HELD_BY_DRIVER;
	return !wiring_is_given(&tool->wiring) ||
	       pin_is_the_drivers(&tool->direct.pins, &tool->wiring, SIGNAL_E);
}

static void open_panel(struct tool *tool, bool named_device)
{
	tool->through_driver = driver_has_the_panel(tool);
	if (named_device && !wiring_is_given(&tool->wiring))
		device_driver_or_die(&tool->device);

	if (tool->through_driver && tool->mode) {
		if (!device_get(&tool->device, "contrast"))
			die("%s cannot set its contrast: give the overlay contrast_pwm",
			    tool->device.path);
		tool->value = strtol(device_get(&tool->device, "contrast"), NULL, 10);
	} else if (!tool->through_driver) {
		if (tool->mode && !overlay_has(&tool->wiring.use, "contrast_pwm") &&
		    !overlay_module(&tool->wiring.use)->clone->has_contrast)
			die_usage("without the driver, say where V0 is: contrast_pwm=12 or 13");
		direct_open_or_die(&tool->direct, &tool->wiring);
		tool->device.rows = overlay_number(&tool->wiring.use, "display_height");
		tool->value = overlay_number(&tool->wiring.use, "contrast");
	}
	if (!tool->through_driver && overlay_has(&tool->wiring.use, "contrast_pwm")) {
		tool->pwm = pwm_open_or_die(overlay_number(&tool->wiring.use, "contrast_pwm"),
					    PWM_PERIOD_NS);
		apply(tool, tool->value);
	}
	tool->kept = tool->value;
}

static void adjust(struct tool *tool)
{
	const struct overlay_use *use = &tool->wiring.use;

	at_end(restore_value, tool);
	if (tool->mode == SET)
		show_value(tool, tool->wanted);
	else if (tool->mode == SWEEP)
		sweep(tool);
	else
		follow_keys(tool);
	tool->kept = tool->value;

	printf("To keep it, run: sudo lcd-setup %s--add", tool->wiring.i2c ? "auxlcd-i2c " : "");
	for (unsigned int i = 0; !tool->through_driver && i < use->count; i++)
		if (strcmp(use->assignments[i].name, "contrast") != 0)
			printf(" %s", use->assignments[i].word);
	printf(" contrast=%ld\n", tool->value);
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "temp", required_argument, NULL, 't' }, { "vdd", required_argument, NULL, 'v' },
		{ "device", required_argument, NULL, 'd' }, { "set", required_argument, NULL, SET },
		{ "sweep", no_argument, NULL, SWEEP }, { "keys", no_argument, NULL, KEYS },
		WIRING_OPTIONS, DIALOG_OPTIONS, COMMON_OPTIONS
	};
	struct tool tool = { .celsius = 25, .vdd = 5 };
	const char *name;
	bool named_device;

	for (int option; (option = next_option(argc, argv, ":hd:", options, &name)) >= 0;) {
		if (option == 'W')
			wiring_option(&tool.wiring, name, optarg);
		else if (option == 'D')
			dialog_option(&tool.dialog, name, optarg);
		else if (option == 't')
			tool.celsius = decimal_or_die("--temp", optarg, COLDEST_C, HOTTEST_C);
		else if (option == 'v')
			tool.vdd = decimal_or_die("--vdd", optarg, 2.7, 5.5);
		else if (option == 'd')
			tool.device.path = optarg;
		else if (tool.mode)
			die_usage("--%s is one mode too many", name);
		else
			tool.mode = option;
		if (option == SET)
			tool.wanted = integer_or_die("--set", optarg, 0, 100);
	}
	wiring_words(&tool.wiring, &argv[optind]);
	named_device = tool.device.path;

	if (is_oled(&tool))
		die("this is an OLED, which has no contrast to set");

	/* The figures are of use even if the panel cannot be reached. */
	if (tool.mode == PATTERN && has_electronic_volume(&tool))
		puts("This module has no potentiometer: use --keys, --sweep or --set.");
	else if (tool.mode == PATTERN)
		print_volts(&tool);
	open_panel(&tool, named_device);

	if (tool.mode == PATTERN)
		show_pattern(&tool, "Contrast");
	else
		adjust(&tool);
	if (tool.mode != SWEEP && tool.mode != KEYS && !tool.through_driver)
		hold(&tool.dialog, 0);
	say_how_to_reload();
	run_end_actions();
	return 0;
}
