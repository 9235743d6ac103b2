// SPDX-License-Identifier: GPL-2.0
/* A display on a bus that another overlay makes: a software bus, or a multiplexer's channel. */

#include <string.h>

#include "../../common/base/errors.h"
#include "../../common/base/files.h"
#include "../../common/base/numbers.h"
#include "../../common/base/strutils.h"
#include "../../common/config/config-blocks.h"
#include "../../common/config/overlay-lines.h"
#include "../../common/display/values.h"
#include "../../common/system/board.h"
#include "../../common/system/i2c-buses.h"
#include "bus-route.h"

#define BUS_WORD	"bus="
#define NO_NUMBER	(-1)

static bool loads(const struct config_line *line, const char *overlay)
{
	return line->kind == LINE_OVERLAY && !strcmp(overlay_name_in(line->value), overlay);
}

/* Returns the number that the i2c-gpio line at @index gives its bus, or NO_NUMBER. */
static long software_bus_number(const struct config *config, size_t index)
{
	char *rest = overlay_parameters_at(config, index);
	long number = NO_NUMBER, given;

	for (const char *word; (word = strsep(&rest, "," BLANKS));)
		if (starts_with(word, BUS_WORD) && parse_integer(word + strlen(BUS_WORD), &given))
			number = given;
	return number;
}

static const char *software_bus_path(long number)
{
	return number == NO_NUMBER ? GPIO_I2C_PATH : format("/i2c@%lx", number);
}

/* Returns the path for bus=gpio, or NULL if that word itself will do. */
static const char *route_to_gpio_or_die(const struct boot_files *boot)
{
	const struct config *config = &boot->whole;
	long first = NO_NUMBER, other = NO_NUMBER;

	for (size_t i = 0; i < config->count; i++) {
		long number;

		if (!loads(&config->lines[i], "i2c-gpio"))
			continue;

		number = software_bus_number(config, i);
		if (!strcmp(software_bus_path(number), GPIO_I2C_PATH))
			return NULL;
		if (first == NO_NUMBER)
			first = number;
		else if (number != first)
			other = number;
	}
	if (other != NO_NUMBER)
		die_usage("%s has several software buses: give bus=%ld or bus=%ld",
			  boot->files[0].path, first, other);
	return first == NO_NUMBER ? NULL : software_bus_path(first);
}

/* Returns the path for bus=@number, or NULL if none is needed or known. */
static const char *route_to_number(const struct setup_options *options,
				   const struct boot_files *boot, int number)
{
	bool runs = options->has_system && i2c_bus_runs(options->root, number);
	const struct config *config = &boot->whole;

	for (size_t i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];

		/* A line under a filter may be for another model, and what runs knows better. */
		if (loads(line, "i2c-gpio") && software_bus_number(config, i) == number &&
		    !(line->filter && runs))
			return software_bus_path(number);
	}
	return runs ? i2c_bus_needed_path(options->root, number) : NULL;
}

static const char *route_or_die(const struct setup_options *options, const struct boot_files *boot,
				const char *value)
{
	const struct parameter *bus = parameter_find(OVERLAY_I2C, BUS_WORD);
	const char *path;
	long number;

	if (!strcasecmp(value, "gpio"))
		return route_to_gpio_or_die(boot);
	if (!parse_integer(value, &number) || number < 0 || number > LAST_I2C_BUS)
		return NULL;

	path = route_to_number(options, boot, (int)number);
	if (!path && !value_is_valid(bus, value))
		die_usage("bus must be %s, not \"%s\", unless that bus runs: %s",
			  values_described(bus), value,
			  "for a multiplexer, reboot with its overlay first");
	return path;
}

/*
 * Returns the word with which the overlay finds the bus that @word means, and says so if that is
 * another. A word that is not about the bus is returned as it is.
 */
const char *bus_route_word_or_die(const struct setup_options *options,
				  const struct boot_files *boot, const char *word)
{
	const char *path;

	if (!starts_with(word, BUS_WORD))
		return word;

	path = route_or_die(options, boot, word + strlen(BUS_WORD));
	if (!path)
		return word;

	printf("Here the overlay cannot find %s by that name, so it gets i2c-path=%s.\n", word,
	       path);
	return format("i2c-path=%s", path);
}

static bool makes_bus(const struct config *config, size_t index, const char *path)
{
	const struct config_line *line = &config->lines[index];

	if (loads(line, "i2c-mux"))
		return strstr(path, "/mux@");
	if (!loads(line, "i2c-gpio"))
		return false;
	return starts_with(format("%s/", path),
			   format("%s/", software_bus_path(software_bus_number(config, index))));
}

/* Returns whether the display's bus is made by a line at @first_line or below it. */
bool bus_is_made_from(const struct config *config, size_t first_line,
		      const struct display_config *display)
{
	const char *path = display_bus_path(display);

	for (size_t i = first_line; path && i < config->count; i++)
		if (makes_bus(config, i, path))
			return true;
	return false;
}

/* Returns the index, among all that the firmware reads, of the line after the display's. */
static size_t line_after_display(const struct boot_files *boot, const struct request *request)
{
	const struct config *whole = &boot->whole;

	for_each_block(block, whole)
		if (config_block_is(&block, &request->old))
			return block.end;

	for (size_t i = 0; i < whole->count; i++) {
		const struct config_line *line = &whole->lines[i];

		if (line->kind == LINE_INCLUDE &&
		    !strcmp(format("%s/%s", boot->dir, line->value), request->file->path))
			return i + 1;
	}
	return whole->count;
}

/* Only a running system shows which buses its model has. */
static bool system_lacks(const struct setup_options *options, const char *path)
{
	return options->has_system && has_match(options->root, RUNNING_TREE "/aliases/i2c1") &&
	       !i2c_bus_folder(options->root, path);
}

/* Warns if the display's bus will not be there when the firmware comes to the display's line. */
void warn_of_missing_bus(const struct setup_options *options, const struct boot_files *boot,
			 const struct request *request)
{
	const struct display_config *display = &request->new;
	const char *path = display_bus_path(display);

	/* Within one file, the display's line has been put below that of its bus. */
	if (display->overlay != OVERLAY_I2C || bus_is_made_from(&request->file->config, 0, display))
		return;

	if (bus_is_made_from(&boot->whole, line_after_display(boot, request), display))
		printf("Warning: the overlay of its bus is loaded too late. %s %s.\n",
		       "Move that line above the display's, in", request->file->path);
	else if (bus_is_made_from(&boot->whole, 0, display))
		return;
	else if (display->bus == GPIO_I2C_BUS)
		puts("Warning: bus=gpio needs the line dtoverlay=i2c-gpio above the display's.");
	else if (system_lacks(options, path ?: format("i2c%d", display->bus)))
		printf("Warning: this Pi has no I2C bus %s. %s\n",
		       path ?: format("%d", display->bus),
		       "Put that bus's overlay in config.txt, and run this again.");
}
