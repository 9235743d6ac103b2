// SPDX-License-Identifier: GPL-2.0
/* Gives the display that is being set up the address and the wiring of its backpack. */

#include <string.h>
#include <unistd.h>

#include "../common/backpack/probe.h"
#include "../common/backpack/search.h"
#include "../common/base/errors.h"
#include "../common/base/files.h"
#include "../common/base/programs.h"
#include "../common/base/strutils.h"
#include "../common/config/config-blocks.h"
#include "../common/display/words.h"
#include "../common/system/borrow.h"
#include "../common/system/compare.h"
#include "../common/system/i2c-buses.h"
#include "../common/system/running.h"
#include "find-backpack.h"
#include "live/device-state.h"
#include "live/start.h"

#define BUS_PATIENCE_MS	2000
#define LOOK_MS		100

struct search {
	const struct setup_options *options;
	struct display_config *display;
	const struct running_display *running;	/* the driver's that it replaces, or NULL */
	int bus;		/* its number on the running Pi */
	const char *path;	/* of the bus's device */
	struct bus_scan scan;	/* without the other displays of config.txt */
};

/* As raspi-config does, but for this boot only: later, the display's overlay does it. */
static void switch_i2c_on(const struct search *search)
{
	int bus = search->bus;
	bool is_on = has_match("/sys/bus/i2c/devices", format("i2c-%d", bus));

	if (!is_on && bus == USUAL_I2C_BUS) {
		is_on = run_program((const char *[]){ "dtparam", "i2c_arm=on", NULL });
		if (is_on)
			puts("I2C was off, and is now on.");
	}
	if (!is_on)
		return;

	/* The bus's own driver may take a moment to load. */
	for (int ms = 0; ms < BUS_PATIENCE_MS; ms += LOOK_MS) {
		if (has_match("/sys/bus/i2c/devices", format("i2c-%d", bus)))
			break;
		usleep(LOOK_MS * 1000);
	}
	i2c_dev_load_for(search->path);
}

static void scan_or_die(struct search *search, const struct boot_files *boot,
			const struct display_config *old)
{
	search->scan = scan_bus_or_die(search->path, search->options->dry_run);
	for_each_block(block, &boot->whole) {
		struct display_config other = config_block_display(&block);

		if (!config_block_is(&block, old) && other.overlay == OVERLAY_I2C &&
		    i2c_bus_number("", &other) == search->bus)
			search->scan.at[other.address] = ABSENT;
	}
}

/* The usual address and wiring stay out of config.txt, so that they remain only assumed. */
static void adopt(struct display_config *display, int address,
		  const struct lcd_backpack_wiring *wiring)
{
	if (address != display->address) {
		display->address = address;
		display_mark_given(display, &display->address);
	}
	if (wiring != display->backpack && !display_is_given(display, &display->backpack)) {
		display->backpack = wiring;
		display_mark_given(display, &display->backpack);
	}
}

/* Returns the parameters with which a display would be at @address. */
static const char *words_for_address(int address)
{
	const char *word = format("addr=0x%02x", address);
	const struct hd44780_module *module;

	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++)
		if (module->bus == BUS_NATIVE_I2C && module->address == address)
			return format("module=%s %s", module->name, word);
	return word;
}

/* Returns the start of a command that changes the display, and keeps its other parameters. */
static const char *adding_command(const struct search *search)
{
	return format("sudo lcd-setup %s --add", display_name(search->display));
}

/*
 * Prints each address but @except at which something answers, with the @advice that its parameters
 * complete. Returns whether there is any.
 */
static bool offer_addresses(const struct search *search, int except, const char *start,
			    const char *advice)
{
	bool is_any = false;

	for (int address = FIRST_I2C_ADDRESS; address <= LAST_I2C_ADDRESS; address++) {
		if (address == except || search->scan.at[address] != ANSWERS)
			continue;
		printf("%s answers at 0x%02x. %s %s\n", start, address, advice,
		       words_for_address(address));
		is_any = true;
	}
	return is_any;
}

static bool offer_as_display(const struct search *search)
{
	return offer_addresses(search, NO_ADDRESS, "Something",
			       format("If that is your display, run: %s", adding_command(search)));
}

static void offer_as_second_display(const struct search *search)
{
	char *advice = format("Only if that is a second LCD, run: sudo lcd-setup i2c label=NAME");

	if (!display_is_on_usual_bus(search->display))
		append(&advice, " bus=%d", search->bus);
	offer_addresses(search, search->display->address, "Another chip", advice);
}

/* With a line for that chip, the driver would write to it from each boot on. */
static __noreturn void die_of_other_chip(const struct search *search, int address)
{
	offer_addresses(search, address, "Something",
			"If that is your display, run this again with: --add");
	if (search->running && search->running->config.address == address)
		printf("To take the driver off 0x%02x, run: sudo lcd-setup --remove %s\n", address,
		       display_name(search->display));
	die("the chip at 0x%02x is no PCF8574, so nothing is changed: \"%s\" finds out which it is",
	    address, "sudo lcd-bringup i2c");
}

static struct backpack_report examine_or_die(const struct search *search, int address)
{
	const struct display_config *display = search->display;
	const struct lcd_backpack_wiring *given = NULL;

	if (display_is_given(display, &display->backpack))
		given = display->backpack;
	return backpack_examine_or_die(search->path, address, given);
}

/* Takes the backpack as the display's, and says what was found. Returns its fault, or NULL. */
static const char *accept_or_die(const struct search *search, int address,
				 const struct backpack_report *report)
{
	struct display_config *display = search->display;

	if (report->state == BACKPACK_OTHER_CHIP)
		die_of_other_chip(search, address);
	if (report->state == BACKPACK_ABSENT)
		return format("0x%02x has stopped answering: check its four wires", address);

	adopt(display, address, report->wiring);
	if (report->state == BACKPACK_FAULTY)
		return report->fault;

	printf("Found a backpack at 0x%02x. ", address);
	if (report->state == BACKPACK_UNREADABLE)
		printf("It cannot be read, so the wiring \"%s\" is assumed.\n",
		       display->backpack->name);
	else if (!backpack_same_lines(report->wiring, display->backpack))
		printf("Warning: it has the wiring \"%s\", and not the one that you gave.\n",
		       report->wiring->name);
	else
		printf("Its wiring is \"%s\", and every line works.\n", display->backpack->name);

	if (report->light_may_be_inverted && !display->light_active_low &&
	    !display->backpack->light_active_low)
		puts("If its backlight is off, run: sudo lcd-setup --add bl_active_low");
	return NULL;
}

/*
 * For a display that has stopped answering. Its wires may only be loose, so no other chip takes its
 * place unless a module reads back through it. Returns whether one did.
 */
static bool take_replacement_or_die(const struct search *search)
{
	const struct display_args *typed = &search->options->display;
	const struct display_config *display = search->display;
	int address = scan_usual_address(&search->scan, display->module);
	struct backpack_report report;

	/* Without parameters, an address that is given is only the file's. */
	if (!typed->has_overlay || (typed->count && display_is_given(display, &display->address)))
		return false;
	if (search->options->dry_run || address == NO_ADDRESS || address == BOTH_ADDRESSES)
		return false;

	report = examine_or_die(search, address);
	if (report.state != BACKPACK_GOOD) {
		backpack_put_back(search->path, address, &report);
		return false;
	}
	accept_or_die(search, address, &report);
	return true;
}

/* The driver may have bound with a wiring that was only assumed, so that is checked too. */
static const char *keep_running_or_die(const struct search *search)
{
	const struct running_display *running = search->running;
	bool answers = !device_bus_fault(running);
	struct backpack_report report;

	if (!answers && take_replacement_or_die(search))
		return NULL;
	if (!answers)
		offer_as_display(search);

	/* Borrowing would take the device from a program, or lose it if its wires are loose. */
	if (search->options->dry_run || geteuid() || !answers || display_is_open(running)) {
		adopt(search->display, running->config.address, running->config.backpack);
		return NULL;
	}

	display_borrow_or_die(running);
	report = examine_or_die(search, running->config.address);
	display_give_back();
	if (report.state == BACKPACK_UNREADABLE)
		report.wiring = running->config.backpack;
	return accept_or_die(search, running->config.address, &report);
}

static const char *nothing_answers(const struct search *search)
{
	const struct display_config *display = search->display;
	char *where = format("0x%02x", display->address);
	const char *cure = "check the backpack's four wires, and run this again";

	if (!display_is_given(display, &display->address))
		append(&where, " or 0x%02x", display->module->other_address);
	if (offer_as_display(search))
		cure = "use an address above, or check the backpack's four wires";
	return format("no answer at %s on %s: %s; with no backpack, run \"%s %s\" first", where,
		      search->path, cure, "sudo lcd-setup --remove", display_name(display));
}

/* Has the user choose between two chips, or else ends the program before anything is written. */
static void choose_address_or_die(const struct search *search)
{
	struct dialog dialog = {};

	if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
		die("%s", describe_both_addresses(search->display->module));
	for (int address = FIRST_I2C_ADDRESS; address <= LAST_I2C_ADDRESS; address++)
		if (search->scan.at[address] == ANSWERS)
			printf("0x%02x answers\n", address);
	ask_for_address_or_die(&dialog, search->display);
}

static const char *search_bus_or_die(const struct search *search)
{
	struct display_config *display = search->display;
	bool is_given = display_is_given(display, &display->address);
	int address = display->address;
	struct backpack_report report;
	const char *fault;

	/* With a driver at the display's address, only a reboot can tell more. */
	if (search->scan.at[address] == HELD_BY_DRIVER)
		return NULL;

	if (!is_given)
		address = scan_usual_address(&search->scan, display->module);
	if (address == BOTH_ADDRESSES) {
		if (search->options->dry_run)
			return describe_both_addresses(display->module);
		choose_address_or_die(search);
		address = display->address;
	}
	if (address == NO_ADDRESS || search->scan.at[address] != ANSWERS)
		return nothing_answers(search);
	if (search->options->dry_run) {
		adopt(display, address, display->backpack);
		return NULL;
	}

	report = examine_or_die(search, address);
	fault = accept_or_die(search, address, &report);
	if (!fault && !search->running && !display_is_given(display, &display->columns) &&
	    !display_is_given(display, &display->rows))
		printf("Its size cannot be read, so %dx%d is assumed. For a 20x4, run: %s 20x4\n",
		       display->columns, display->rows, adding_command(search));
	if (!is_given)
		offer_as_second_display(search);
	return fault;
}

/* Returns the display if the driver has it already, with that module and on that bus. */
static const struct running_display *find_bound(const struct display_config *display, int bus)
{
	struct running_displays displays = running_displays_read("");
	const struct running_display *running = running_counterpart(&displays, display);

	if (!running || !running->name || running->config.module != display->module ||
	    running->config.bus != bus)
		return NULL;
	return running;
}

/*
 * Gives a display behind a PCF8574 the address and the wiring that it has on the running Pi, unless
 * the user has stated them. Returns why it cannot work, or NULL if nothing is known against it.
 * Where its line could make the driver write to some other chip, the program ends.
 */
const char *find_backpack_or_die(const struct setup_options *options,
				 const struct boot_files *boot, struct request *request)
{
	struct display_config *display = &request->new;
	int bus = i2c_bus_number("", display);
	struct search search = {
		.options = options, .display = display, .bus = bus,
		.path = format("/dev/i2c-%d", bus),
	};
	bool stays;

	if (display->overlay != OVERLAY_I2C || display->module->bus != BUS_PCF8574 ||
	    bus == UNKNOWN_I2C_BUS)
		return NULL;

	if (!options->dry_run && access(search.path, F_OK))
		switch_i2c_on(&search);
	/* A driver that is only now being bound would move the lines while they are tested. */
	if (!options->dry_run)
		wait_for_udev();

	search.running = find_bound(display, bus);
	stays = search.running && (!display_is_given(display, &display->address) ||
				   display->address == search.running->config.address);
	if (stays && options->add)
		return NULL;
	if (access(search.path, R_OK | W_OK)) {
		if (stays)
			adopt(display, search.running->config.address,
			      search.running->config.backpack);
		return NULL;
	}

	scan_or_die(&search, boot, &request->old);
	return stays ? keep_running_or_die(&search) : search_bus_or_die(&search);
}
