// SPDX-License-Identifier: GPL-2.0
/* The display that a hardware tool works on: how the user names it, and how a tool says it back. */

#include <string.h>

#include "../../common/base/errors.h"
#include "../../common/base/numbers.h"
#include "../../common/base/strutils.h"
#include "../../common/display/values.h"
#include "../../common/display/wiring.h"
#include "../../common/display/words.h"
#include "../../common/system/i2c-buses.h"
#include "target.h"

#define PI_LOGIC_MV	3300

/* Returns the I2C overlay's first parameter of that kind. */
static const struct parameter *i2c_parameter(enum parameter_kind kind)
{
	const struct parameter *parameter = parameter_next(OVERLAY_I2C, NULL);

	while (parameter->kind != kind)
		parameter = parameter_next(OVERLAY_I2C, parameter);
	return parameter;
}

/*
 * Returns the path of the device of the display's I2C bus, as a new string. For a bus that gets its
 * number only once it runs, and does not, that is a path which cannot be opened.
 */
const char *i2c_path_of(const struct display_config *display)
{
	int number = i2c_bus_number("", display);

	if (number == UNKNOWN_I2C_BUS)
		return format(I2C_PATH_START "N");
	return format(I2C_PATH_START "%d", number);
}

static const char *i2c_path_or_die(const char *value)
{
	if (*value == '/')
		return value;
	return format(I2C_PATH_START "%ld", integer_or_die("--i2c", value, 0, LAST_I2C_BUS));
}

/* Takes one of TARGET_OPTIONS, by its long name. */
void target_option_or_die(struct target *target, const char *name, const char *value)
{
	if (!strcmp(name, "chip")) {
		target->gpio_chip = value;
	} else if (!strcmp(name, "panel")) {
		target->datasheet = datasheet_find_or_die(value);
	} else if (!strcmp(name, "i2c") && display_args_is_bus(value)) {
		/*
		 * A tool can use any bus, and not only those that the overlay can name.
		 * So the option is passed on only to choose the overlay.
		 */
		target->i2c_path = i2c_path_or_die(value);
		target->has_bus_option = true;
		display_args_option_or_die(&target->args, name, format("%d", USUAL_I2C_BUS));
	} else {
		display_args_option_or_die(&target->args, name, value);
	}
}

static enum overlay choose_overlay(const struct display_args *args)
{
	if (args->has_overlay)
		return args->overlay;
	return display_args_fitting(args) == BIT(OVERLAY_I2C) ? OVERLAY_I2C : OVERLAY_GPIO;
}

/* Returns the number at the end of a path such as /dev/i2c-3, or UNKNOWN_I2C_BUS. */
int i2c_bus_of_path(const char *path)
{
	const char *dash = strrchr(path, '-');
	long bus;

	if (!dash || !parse_integer(dash + 1, &bus) || bus > LAST_I2C_BUS)
		return UNKNOWN_I2C_BUS;
	return (int)bus;
}

/* Takes the arguments that follow the options, and fills in the display and the path of its bus. */
void target_finish_or_die(struct target *target, char **arguments)
{
	struct display_config *display = &target->display;
	enum overlay overlay;

	display_args_add_or_die(&target->args, arguments);
	overlay = choose_overlay(&target->args);
	if (overlay != OVERLAY_GPIO && overlay != OVERLAY_I2C)
		die_usage("%s is no character module", overlays[overlay].name);

	*display = display_from_args_or_die(&target->args, overlay);
	if (overlay != OVERLAY_I2C)
		return;

	if (!target->i2c_path)
		target->i2c_path = i2c_path_of(display);
	else if (i2c_bus_of_path(target->i2c_path) != USUAL_I2C_BUS)
		display->bus = i2c_bus_of_path(target->i2c_path);
}

/* Returns whether the display is from config.txt, or the command line gave it any parameter. */
bool target_is_described(const struct target *target)
{
	return target->is_configured || target->args.count || target->args.tutorial;
}

/* Returns whether the address on I2C is given, or follows from config.txt or the module. */
bool target_has_address(const struct target *target)
{
	const struct display_config *display = &target->display;

	return target->is_configured || display_is_given(display, &display->address) ||
	       display_is_given(display, &display->module);
}

/* The lines have the bus of --i2c too, if the overlay can name it. */
static void print_config_lines(const struct target *target)
{
	struct display_config display = target->display;

	if (target->i2c_path && display.bus != USUAL_I2C_BUS && !display_bus_path(&display)) {
		const char *path = i2c_bus_needed_path("", display.bus);

		if (path)
			display_assign_or_die(&display, format("i2c-path=%s", path));
		else if (value_is_valid(i2c_parameter(KIND_BUS), format("%d", display.bus)))
			display_mark_given(&display, &display.bus);
		else
			printf("\nThe overlay cannot name %s; %s.\n", target->i2c_path,
			       "for a bus made of GPIO pins, add bus=gpio");
	}
	printf("\nFor config.txt:\n%s\n", display_config_lines(&display));
}

/* Prints where each of the module's pins goes, the warnings that apply, and its overlay line. */
void target_print_wiring(const struct target *target)
{
	const struct datasheet *datasheet = target->datasheet;

	wiring_print_table(&target->display, datasheet && datasheet->supply_swapped);
	if (!target->i2c_path) {
		putchar('\n');
		datasheet_print_warnings(datasheet);
	} else if (target->display.module->supply_mv > PI_LOGIC_MV) {
		puts("\n- Most backpacks pull SDA and SCL up to 5 V.");
		puts("  Kits wire them like that, but a level shifter is safer.");
	}
	print_config_lines(target);
}

/* Prints what a tool ends with: the GPIOs in use, and the lines for config.txt. */
void target_print_result(const struct target *target)
{
	putchar('\n');
	wiring_print_list(&target->display);
	print_config_lines(target);
}
