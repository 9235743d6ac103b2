// SPDX-License-Identifier: GPL-2.0
/* From a blank panel to the overlay line that works. */

#include <string.h>

#include "../common/base/cli.h"
#include "../common/base/dialog.h"
#include "../common/base/errors.h"
#include "../common/base/signals.h"
#include "../common/display/rules.h"
#include "../common/display/wiring.h"
#include "../common/display/words.h"
#include "advice/advice.h"
#include "advice/reload.h"
#include "bringup/gpio-faults.h"
#include "bringup/identify.h"
#include "bringup/pattern.h"
#include "drive/configured.h"
#include "drive/direct.h"
#include "drive/holder.h"

static const char usage[] =
	"Usage: lcd-bringup [MODE] [OPTION]... [PARAMETER=VALUE]...\n"
	"Tries a character LCD without the driver. By default it shows a test pattern.\n"
	"\n"
	"  --guide          asks what you see, and names the next thing to check\n"
	"  --wiring         prints the wiring table and its warnings\n"
	"  --walk           raises one line at a time, for a meter or an LED\n"
	"  --rom            pages through the character ROM, and tells which one it is\n"
	"  --read           reads the module to find a faulty line; --yes skips the warning\n"
	"  i2c              looks for a module on I2C, and finds out which it is\n"
	"\n"
	TARGET_USAGE
	DIALOG_USAGE;

void print_usage(void)
{
	fputs(usage, stdout);
}

/* The share of the measured oscillator that is safe, since it drifts with heat and supply. */
#define CLOCK_MARGIN_PERCENT	85

struct tool {
	enum { PATTERN, GUIDE, TABLE, WALK, ROM, READ, FIND } mode;
	bool confirmed;
	struct target target;
	struct dialog dialog;
	struct direct direct;
};

static void set_setting(struct tool *tool, enum lcd_setting setting, unsigned int value)
{
	struct display_config *display = &tool->target.display;

	display->settings[setting] = (int)value;
	display_mark_given(display, &display->settings[setting]);
	direct_set(&tool->direct, setting, value);
}

static void run_pattern_or_die(struct tool *tool)
{
	direct_open_or_die(&tool->direct, &tool->target);
	pattern_show_or_die(&tool->direct, &tool->target.display);
	target_print_result(&tool->target);
	hold_or_die(&tool->dialog, 0);
}

static void advise_or_die(struct tool *tool, enum sight sight, unsigned int times)
{
	const struct advice *advice = advice_for(tool->target.display.module);

	if (times >= ADVICE_STEPS)
		die("no advice is left: %s", advice->last_resort);
	printf("\nNext: %s\n", advice->steps[sight][times]);
	if (sight == SIGHT_GARBAGE && times == SLOW_CLOCK_STEP)
		set_setting(tool, SETTING_CLOCK_KHZ, 100);
	hold_or_die(&tool->dialog, 0);
}

static void guide_or_die(struct tool *tool)
{
	unsigned int times[SIGHT_RIGHT] = {};
	enum sight sight;

	direct_open_or_die(&tool->direct, &tool->target);
	do {
		pattern_show_or_die(&tool->direct, &tool->target.display);
		sight = choose_or_die(&tool->dialog, "What do you see?", SIGHT_NAMES);
		if (sight != SIGHT_RIGHT)
			advise_or_die(tool, sight, times[sight]++);
	} while (sight != SIGHT_RIGHT);
	target_print_result(&tool->target);
}

static void run_table_or_die(struct tool *tool)
{
	display_check_or_die(&tool->target.display);
	target_print_wiring(&tool->target);
}

static void walk_or_die(struct tool *tool)
{
	direct_open_or_die(&tool->direct, &tool->target);
	pin_set_or_die(&tool->direct.pins, SIGNAL_LIGHT, LINE_LOW);
	for (int signal = SIGNALS - 1; signal >= 0; signal--) {
		if (tool->target.display.pins[signal] == NO_GPIO)
			continue;

		/* While R/W is high, the data lines are the module's to drive. */
		pins_set_data_or_die(&tool->direct.pins,
				     signal == SIGNAL_RW ? LINE_PULLED_DOWN : LINE_LOW);
		pin_set_or_die(&tool->direct.pins, signal, LINE_HIGH);
		printf("%s is at 3.3 V, and the others are at 0 V.\n",
		       wiring_describe(&tool->target.display, signal));
		hold_or_die(&tool->dialog, 1);
		pin_set_or_die(&tool->direct.pins, signal, LINE_LOW);
	}
}

/* Shows @count characters of the module's ROM, from the code @first on. */
static void show_codes_or_die(struct tool *tool, unsigned int first, unsigned int count)
{
	unsigned int columns = tool->target.display.columns;
	char text[256] = "\f\033%@";
	char *end = strchr(text, '\0');

	for (unsigned int i = 0; i < count; i++) {
		if (i && i % columns == 0)
			*end++ = '\n';
		/* ESC is the one code that cannot be sent. */
		*end++ = (char)(first + i == '\033' ? ' ' : first + i);
	}
	direct_write_or_die(&tool->direct, text);
	printf("Codes 0x%02x to 0x%02x.\n", first, first + count - 1);
}

static void page_rom_or_die(struct tool *tool)
{
	unsigned int cells;
	enum lcd_rom rom;

	direct_open_or_die(&tool->direct, &tool->target);
	cells = tool->target.display.columns * tool->target.display.rows;
	for (unsigned int first = 0x10; first < 0x100; first += cells) {
		show_codes_or_die(tool, first, min(cells, 0x100 - first));
		hold_or_die(&tool->dialog, 1);
	}

	show_codes_or_die(tool, 0xc0, min(cells, 6U));
	puts("On the screen are six characters. Which of these do they look like?\n"
	     "  japanese  ﾀﾁﾂﾃﾄﾅ\n"
	     "  accents   ÀÁÂÃÄÅ\n"
	     "  russian   чшъыьэ\n"
	     "  signs     ⌠⌡∞◸↲↑");
	/* In the order of enum lcd_rom. */
	rom = choose_or_die(&tool->dialog, "They look:", "japanese|accents|russian|signs|other");
	if (rom == ROM_A00)
		puts("The ROM is A00, which is the default.");
	else if (rom == ROM_A02)
		puts("The ROM is A02.");
	else if (rom == ROM_ASCII)
		puts("The ROM is another one: only ASCII and drawn letters are sure to be right.");
	else
		printf("The ROM is the %s one.\n", rom == ROM_CYRILLIC ? "Cyrillic" : "European");
	if (rom != ROM_A00)
		set_setting(tool, SETTING_ROM, rom);
	target_print_result(&tool->target);
}

static unsigned int safe_clock_khz(unsigned int measured_khz)
{
	const struct lcd_setting_rule *rule = &lcd_settings[SETTING_CLOCK_KHZ];
	unsigned int khz = measured_khz * CLOCK_MARGIN_PERCENT / 100;

	khz = max(khz, rule->min);
	return min(khz, rule->max);
}

static void read_module_or_die(struct tool *tool)
{
	const struct display_config *display = &tool->target.display;
	unsigned int khz;

	if (display->module->contrast == CONTRAST_NONE)
		die_usage("--read times an LCD's oscillator, which an OLED lacks: try --walk");
	if (display->pins[SIGNAL_RW] == NO_GPIO)
		die_usage("--read needs R/W on a GPIO pin: give --rw");
	if (!tool->confirmed) {
		puts("A module on 5 V drives 5 V when it is read, which DESTROYS a Pi's pins.");
		if (!confirm_or_die(&tool->dialog, "Is it on 3.3 V, or behind a level shifter?"))
			die("nothing was read: fit a level shifter to the data lines first");
	}

	direct_open_or_die(&tool->direct, &tool->target);
	khz = diagnose_or_die(&tool->direct.pins, display);
	fputs("Every line works, and the memory holds. ", stdout);
	if (khz) {
		printf("The oscillator is near %u kHz.\n", khz);
		set_setting(tool, SETTING_CLOCK_KHZ, safe_clock_khz(khz));
	} else {
		puts("This machine is too busy to time the oscillator.");
	}
	pattern_show_or_die(&tool->direct, &tool->target.display);
	target_print_result(&tool->target);
	hold_or_die(&tool->dialog, 0);
}

static void find_module_or_die(struct tool *tool)
{
	identify_or_die(&tool->target, &tool->dialog, &tool->direct);
}

static void parse_arguments_or_die(struct tool *tool, int argc, char **argv)
{
	static const struct option options[] = {
		{ "guide", no_argument, NULL, GUIDE }, { "wiring", no_argument, NULL, TABLE },
		{ "walk", no_argument, NULL, WALK }, { "rom", no_argument, NULL, ROM },
		{ "read", no_argument, NULL, READ }, { "yes", no_argument, NULL, 'y' },
		TARGET_OPTIONS, DIALOG_OPTIONS, COMMON_OPTIONS
	};
	const char *name;
	int option;

	while ((option = next_option_or_die(argc, argv, ":h", options, &name)) >= 0) {
		if (option == DISPLAY_OPTION)
			target_option_or_die(&tool->target, name, optarg);
		else if (option == DIALOG_OPTION)
			dialog_option_or_die(&tool->dialog, name, optarg);
		else if (option == 'y')
			tool->confirmed = true;
		else if (tool->mode != PATTERN)
			die_usage("--%s is one mode too many", name);
		else
			tool->mode = option;
	}
	target_finish_or_die(&tool->target, &argv[optind]);
}

/* Such a search looks at config.txt by itself, and does not trust its address. */
static bool asks_for_search(const struct tool *tool)
{
	return tool->mode == PATTERN && tool->target.i2c_path && !tool->target.display.label;
}

static void choose_display_or_die(struct tool *tool)
{
	if (!asks_for_search(tool))
		target_take_configured(&tool->target);
	if (!tool->target.i2c_path)
		return;
	if (tool->mode == WALK || tool->mode == READ)
		die_usage("--walk and --read are for a module on GPIO pins, not for one on I2C");
	if (tool->mode == PATTERN)
		tool->mode = FIND;
	else if (tool->mode != TABLE)
		target_find_address_or_die(&tool->target);
}

int main(int argc, char **argv)
{
	static void (*const modes[])(struct tool *tool) = {
		[PATTERN] = run_pattern_or_die,
		[GUIDE] = guide_or_die,
		[TABLE] = run_table_or_die,
		[WALK] = walk_or_die,
		[ROM] = page_rom_or_die,
		[READ] = read_module_or_die,
		[FIND] = find_module_or_die,
	};
	struct tool tool = {};

	parse_arguments_or_die(&tool, argc, argv);
	choose_display_or_die(&tool);
	modes[tool.mode](&tool);
	if (tool.mode != TABLE)
		say_how_to_reload();
	run_end_actions();
	return 0;
}
