// SPDX-License-Identifier: GPL-2.0
/* From a blank panel to the overlay line that works. */

#include <stdlib.h>
#include <string.h>

#include "../common/signals.h"
#include "direct.h"
#include "survey.h"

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
	WIRING_USAGE;

void print_usage(void)
{
	fputs(usage, stdout);
}

/* The share of the measured oscillator that is safe, since it drifts with heat and supply. */
#define CLOCK_MARGIN_PERCENT	85

enum sight { NOTHING, BOXES, GARBAGE, RIGHT };

struct tool {
	enum { PATTERN, GUIDE, TABLE, WALK, ROM, READ } mode;
	bool confirmed;
	struct wiring wiring;
	struct dialog dialog;
	struct direct direct;
};

static unsigned int number(struct tool *tool, const char *name)
{
	return overlay_number(&tool->wiring.use, name);
}

static void set_clock(struct tool *tool, unsigned int khz)
{
	overlay_assign_or_die(&tool->wiring.use, format("clock_khz=%u", khz));
	tool->direct.screen->look.settings[SETTING_CLOCK_KHZ] = khz;
}

/* Between them, the letters set and clear each data line in both halves of a byte. */
static void show_pattern(struct tool *tool)
{
	int columns = (int)number(tool, "display_width");
	char row[96];

	tool->direct.screen->requests |= REQUEST_START;
	direct_write_or_die(&tool->direct, "\f");
	puts("The screen should now show:");
	for (unsigned int y = 0; y < number(tool, "display_height"); y++) {
		memset(row, '.', sizeof(row));
		row[sprintf(row, "%u ABDHPaU*", y + 1)] = '.';
		memcpy(&row[columns - 1], "#\n", 3);
		direct_write_or_die(&tool->direct, row);
		printf("  |%.*s|\n", columns, row);
	}
}

static void pattern(struct tool *tool)
{
	direct_open_or_die(&tool->direct, &tool->wiring);
	show_pattern(tool);
	wiring_print_overlay(&tool->wiring);
	hold(&tool->dialog, 0);
}

static void advise(struct tool *tool, enum sight sight, unsigned int times)
{
	static const char *const advice[][3] = {
		[NOTHING] = {
			"Turn the contrast through its whole range: V0 must be near ground.",
			"Measure 5 V between VDD and VSS at the module, the right way round.",
			"Join V0 to ground. No boxes even then means no power, or a dead module.",
		},
		[BOXES] = {
			"Boxes on every row: lower the contrast. On the top row only: power and\n"
			"contrast are right, and no command arrives. Check that R/W is grounded.",
			"Check E and RS with --walk, and that the data lines are on pins 11 to 14.",
			"The Pi's 3.3 V may be too little for this module: try a 74HCT buffer.",
		},
		[GARBAGE] = {
			"Check the order of DB4 to DB7, and each of them with --walk.",
			"The controller may be a slow one: trying again with clock_khz=100.",
			"Use shorter wires, and a ground wire that runs beside them.",
		},
	};

	if (times >= ARRAY_SIZE(advice[sight]))
		die("no advice is left: --read can name a faulty line, or try another module");
	printf("\nNext: %s\n", advice[sight][times]);
	if (sight == GARBAGE && times == 1)
		set_clock(tool, 100);
	hold(&tool->dialog, 0);
}

static void guide(struct tool *tool)
{
	unsigned int times[RIGHT] = {};
	enum sight sight;

	direct_open_or_die(&tool->direct, &tool->wiring);
	do {
		show_pattern(tool);
		sight = choose(&tool->dialog, "What do you see?", "nothing|boxes|garbage|right");
		if (sight != RIGHT)
			advise(tool, sight, times[sight]++);
	} while (sight != RIGHT);
	wiring_print_overlay(&tool->wiring);
}

static void table(struct tool *tool)
{
	overlay_check_or_die(&tool->wiring.use);
	wiring_print_table(&tool->wiring);
}

static void walk(struct tool *tool)
{
	direct_open_or_die(&tool->direct, &tool->wiring);
	pin_set(&tool->direct.pins, SIGNAL_LIGHT, LINE_LOW);
	for (enum signal signal = SIGNALS; signal--;) {
		if (wiring_pin(&tool->wiring, signal) == UNSET)
			continue;

		/* While R/W is high, the data lines are the module's to drive. */
		pins_set_data(&tool->direct.pins,
			      signal == SIGNAL_RW ? LINE_PULLED_DOWN : LINE_LOW);
		pin_set(&tool->direct.pins, signal, LINE_HIGH);
		printf("%s is at 3.3 V, and the others are at 0 V.\n",
		       wiring_describe(&tool->wiring, signal));
		hold(&tool->dialog, 1);
		pin_set(&tool->direct.pins, signal, LINE_LOW);
	}
}

static void show_codes(struct tool *tool, unsigned int first, unsigned int count)
{
	unsigned int columns = number(tool, "display_width");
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

static void page_rom(struct tool *tool)
{
	unsigned int cells;
	enum lcd_rom rom;

	direct_open_or_die(&tool->direct, &tool->wiring);
	cells = number(tool, "display_width") * number(tool, "display_height");
	for (unsigned int first = 0x10; first < 0x100; first += cells) {
		show_codes(tool, first, min(cells, 0x100 - first));
		hold(&tool->dialog, 1);
	}

	show_codes(tool, 0xc0, min(cells, 6U));
	puts("On the screen are six characters. Which of these do they look like?\n"
	     "  japanese  ﾀﾁﾂﾃﾄﾅ\n"
	     "  accents   ÀÁÂÃÄÅ\n"
	     "  russian   чшъыьэ\n"
	     "  signs     ⌠⌡∞◸↲↑");
	/* In the order of enum lcd_rom. */
	rom = choose(&tool->dialog, "They look:", "japanese|accents|russian|signs|other");
	if (rom == ROM_A00)
		puts("The ROM is A00, which is the default.");
	else if (rom == ROM_A02)
		puts("The ROM is A02.");
	else if (rom == ROM_ASCII)
		puts("The ROM is another one: only ASCII and drawn letters are sure to be right.");
	else
		printf("The ROM is the %s one.\n", rom == ROM_CYRILLIC ? "Cyrillic" : "European");
	if (rom != ROM_A00)
		overlay_assign_or_die(&tool->wiring.use, format("rom=%s", lcd_rom_names[rom]));
	wiring_print_overlay(&tool->wiring);
}

static void read_module(struct tool *tool)
{
	const struct lcd_setting_rule *rule = &lcd_settings[SETTING_CLOCK_KHZ];
	unsigned int khz;

	if (overlay_number(&tool->wiring.use, "module") == MODULE_WS0010)
		die_usage("--read times an LCD's oscillator, which an OLED lacks: try --walk");
	if (!overlay_has(&tool->wiring.use, "pin_rw"))
		die_usage("--read needs R/W on a GPIO pin: give --rw");
	if (!tool->confirmed) {
		puts("A module on 5 V drives 5 V when it is read, which DESTROYS a Pi's pins.");
		if (choose(&tool->dialog, "Is it on 3.3 V, or behind a level shifter?", "yes|no"))
			die("nothing was read: fit a level shifter to the data lines first");
	}

	direct_open_or_die(&tool->direct, &tool->wiring);
	khz = diagnose_or_die(&tool->direct.pins, &tool->wiring);
	fputs("Every line works, and the memory holds. ", stdout);
	if (khz) {
		printf("The oscillator is near %u kHz.\n", khz);
		set_clock(tool, min(max(khz * CLOCK_MARGIN_PERCENT / 100, rule->min), rule->max));
	} else {
		puts("This machine is too busy to time the oscillator.");
	}
	show_pattern(tool);
	wiring_print_overlay(&tool->wiring);
	hold(&tool->dialog, 0);
}

static bool is_right(struct tool *tool)
{
	direct_open_or_die(&tool->direct, &tool->wiring);
	if (!direct_write(&tool->direct, "")) {
		puts("The chip is another one.");
		return false;
	}
	show_pattern(tool);
	return !choose(&tool->dialog, "Do you see that, with the backlight on if there is one?",
		       "yes|no");
}

static void find_module(struct tool *tool)
{
	static const char question[] = "Which address is the display's?";
	struct overlay_use *use = &tool->wiring.use;
	struct survey survey = survey_or_die(&tool->wiring);
	struct overlay_use given;

	if (!overlay_has(use, "addr") && !overlay_has(use, "module")) {
		puts("Other chips live at these addresses too, and writing can upset them.");
		words_assign_or_die(use, format("addr=%s", ask(&tool->dialog, question)), false);
	}
	survey_offer_light(&survey, use, &tool->dialog);

	given = *use;
	for (unsigned int trial = 0; survey_next_trial(&given, &trial, use);) {
		if (is_right(tool)) {
			wiring_print_overlay(&tool->wiring);
			return;
		}
	}
	die("no known wiring worked: turn the backpack's contrast screw, and try again");
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "guide", no_argument, NULL, GUIDE }, { "wiring", no_argument, NULL, TABLE },
		{ "walk", no_argument, NULL, WALK }, { "rom", no_argument, NULL, ROM },
		{ "read", no_argument, NULL, READ }, { "yes", no_argument, NULL, 'y' },
		WIRING_OPTIONS, DIALOG_OPTIONS, COMMON_OPTIONS
	};
	static void (*const modes[])(struct tool *tool) = {
		[PATTERN] = pattern, [GUIDE] = guide, [TABLE] = table, [WALK] = walk,
		[ROM] = page_rom, [READ] = read_module,
	};
	struct tool tool = {};
	const char *name;

	for (int option; (option = next_option(argc, argv, ":h", options, &name)) >= 0;) {
		if (option == 'W')
			wiring_option(&tool.wiring, name, optarg);
		else if (option == 'D')
			dialog_option(&tool.dialog, name, optarg);
		else if (option == 'y')
			tool.confirmed = true;
		else if (tool.mode)
			die_usage("--%s is one mode too many", name);
		else
			tool.mode = option;
	}
	wiring_words(&tool.wiring, &argv[optind]);
	if (tool.wiring.i2c && (tool.mode == WALK || tool.mode == READ))
		die_usage("--walk and --read are for a module on GPIO pins, not for --i2c");

	(tool.mode == PATTERN && tool.wiring.i2c ? find_module : modes[tool.mode])(&tool);
	if (tool.mode != TABLE)
		say_how_to_reload();
	run_end_actions();
	return 0;
}
