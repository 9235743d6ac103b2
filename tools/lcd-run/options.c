// SPDX-License-Identifier: GPL-2.0
/* lcd-run's command line. */

#include <stdlib.h>
#include <string.h>

#include "../common/base/cli.h"
#include "../common/base/errors.h"
#include "../common/base/numbers.h"
#include "../common/base/strutils.h"
#include "../common/display/arguments.h"
#include "../common/display/pin-map.h"
#include "../common/display/values.h"
#include "../common/display/words.h"
#include "options.h"

static const struct option long_options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "size", required_argument, NULL, 's' },
	{ "address", required_argument, NULL, 'a' },
	{ "backpack", required_argument, NULL, 'b' },
	{ "pins", required_argument, NULL, 'p' },
	{ "like", required_argument, NULL, DISPLAY_OPTION },
	{ "rw", required_argument, NULL, DISPLAY_OPTION },
	{ "bl", required_argument, NULL, DISPLAY_OPTION },
	{ "en2", required_argument, NULL, DISPLAY_OPTION },
	{ "board", no_argument, NULL, DISPLAY_OPTION },
	{ "direct", no_argument, NULL, 'D' },
	{ "preview", no_argument, NULL, 'P' },
	COMMON_OPTIONS
};

void print_usage(void)
{
	puts("Usage: lcd-run [OPTION]... PROGRAM [ARGUMENT]...\n"
	     "  or:  lcd-run --preview [OPTION]... [PROGRAM [ARGUMENT]...]\n"
	     "Runs a program that drives an LCD by itself, and shows what it draws on /dev/lcd.\n"
	     "For example: lcd-run python3 lesson.py\n"
	     "\n"
	     "If the program was written for a backpack:\n"
	     "  --address 0x26   where it expects it, if not at the display's own, 0x27 or 0x3f\n"
	     "  --backpack NAME  the wiring that it expects: common, lcm1602, mjkdz or lcdxio\n"
	     "If it uses RPi.GPIO, and not on the display's own pins:\n"
	     "  --pins RS,E,D4,D5,D6,D7  its GPIOs; for eight data lines, RS, E and D0 to D7\n"
	     "  --like NAME      the pins of a tutorial: adafruit, pi-spy or rplcd\n"
	     "  --rw GPIO        its pin for R/W\n"
	     "  --bl GPIO        for the backlight\n"
	     "  --en2 GPIO       for the second E of a 40x4\n"
	     "  --board          those numbers are header pins, from 1 to 40\n"
	     "For any other program:\n"
	     "  --direct         lends it the real hardware while it runs; needs sudo\n"
	     "Where it shows:\n"
	     "  --preview        in this terminal, with no hardware; with no PROGRAM, for a shell\n"
	     "  -d, --device PATH  instead of LCD_DEVICE, or /dev/lcd\n"
	     "  --size 20x4      instead of the driver's; the device may then be a file");
}

/* An address is in hexadecimal, as i2cdetect prints it, with or without 0x. */
static int address_or_die(const char *text)
{
	long address;

	if (!parse_integer(starts_with(text, "0x") ? text : format("0x%s", text), &address) ||
	    address < FIRST_I2C_ADDRESS || address > LAST_I2C_ADDRESS)
		die_usage("--address must be from 0x08 to 0x77, not \"%s\"", text);
	return (int)address;
}

static const struct lcd_backpack_wiring *backpack_or_die(const char *name)
{
	struct display_config display = display_new(OVERLAY_I2C);

	display_assign_typed_or_die(&display, format("backpack=%s", name), false);
	return display.backpack;
}

static void add_pins_or_die(struct display_args *args, const char *list)
{
	static const char *const narrow[] = { "rs", "en", "d4", "d5", "d6", "d7" };
	static const char *const wide[] = {
		"rs", "en", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"
	};
	char *rest = format("%s", list);
	size_t count = 1;

	for (const char *at = list; (at = strchr(at, ',')); at++)
		count++;
	if (count != ARRAY_SIZE(narrow) && count != ARRAY_SIZE(wide))
		die_usage("--pins takes RS,E,D4,D5,D6,D7, such as 7,8,25,24,23,18, not \"%s\"",
			  list);

	for (size_t i = 0; i < count; i++)
		display_args_option_or_die(args, count == ARRAY_SIZE(wide) ? wide[i] : narrow[i],
					   strsep(&rest, ","));
}

static void take_pins_or_die(struct run_options *options, const struct display_args *args)
{
	struct pin_map map = {};
	const char *clash;

	options->pins = display_from_args_or_die(args, OVERLAY_GPIO);
	options->has_pins = args->tutorial || args->count;
	if (args->count && !display_is_given(&options->pins, &options->pins.pins[SIGNAL_E]))
		die_usage("--rw, --bl and --en2 go with --pins or --like");

	clash = pin_map_claim(&map, &options->pins);
	if (clash)
		die_usage("%s", clash);
}

static void complete_preview_or_die(struct run_options *options)
{
	static char *shell[2];

	if (options->direct || options->device.path)
		die_usage("a preview has no real display, so it goes with neither -d nor --direct");
	if (!options->device.columns)
		size_or_die("16x2", &options->device.columns, &options->device.rows);
	if (*options->program)
		return;

	*shell = getenv("SHELL") ?: "/bin/sh";
	options->program = shell;
	options->runs_shell = true;
}

/* Fills @options from the command line. Of its strings, they keep only those of the program. */
void run_options_read_or_die(struct run_options *options, int argc, char **argv)
{
	struct display_args args = {};
	const char *name;
	int option;

	*options = (struct run_options){ .address = NO_ADDRESS };
	while ((option = next_option_or_die(argc, argv, "+:hd:", long_options, &name)) >= 0) {
		switch (option) {
		case 'd':
			options->device.path = format("%s", optarg);
			break;
		case 's':
			size_or_die(optarg, &options->device.columns, &options->device.rows);
			break;
		case 'a':
			options->address = address_or_die(optarg);
			break;
		case 'b':
			options->backpack = backpack_or_die(optarg);
			break;
		case 'p':
			add_pins_or_die(&args, optarg);
			break;
		case 'P':
			options->preview = true;
			break;
		case 'D':
			options->direct = true;
			break;
		default:
			display_args_option_or_die(&args, name, optarg);
		}
	}
	take_pins_or_die(options, &args);

	options->program = &argv[optind];
	if (options->preview)
		complete_preview_or_die(options);
	if (!*options->program)
		die_usage("name a program, as in \"lcd-run python3 lesson.py\"");
	if (options->direct &&
	    (options->has_pins || options->backpack || options->address != NO_ADDRESS))
		die_usage("with --direct, the program must fit the real address and pins");
}
