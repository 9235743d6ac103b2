// SPDX-License-Identifier: GPL-2.0
/*
 * Finds a backpack on the running Pi: its address, and its wiring by reading the module back.
 *
 * Other chips live at a backpack's addresses too, so unasked it writes only to the two usual ones.
 */

#include <string.h>
#include <unistd.h>

#include "../common/backpack/probe.h"
#include "../common/base/files.h"
#include "../common/base/programs.h"
#include "../common/base/strutils.h"
#include "../common/config/config-blocks.h"
#include "../common/display/values.h"
#include "../common/display/words.h"
#include "../common/system/borrow.h"
#include "../common/system/compare.h"
#include "../common/system/i2c-buses.h"
#include "../common/system/i2c-dev.h"
#include "../common/system/running.h"
#include "find-backpack.h"
#include "live/device-state.h"

#define BUS_PATIENCE_MS	2000
#define LOOK_MS		100

struct search {
	const struct setup_options *options;
	const struct boot_files *boot;
	const struct display_config *old;	/* as config.txt has it so far */
	struct display_config *display;
	int bus;		/* its number on the running Pi */
	const char *path;	/* of the bus's device */
};

/* What is at one address. */
struct candidate {
	int address;
	struct backpack_report report;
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

static bool is_another_displays(const struct search *search, int address)
{
	for_each_block(block, &search->boot->whole) {
		struct display_config other = config_block_display(&block);

		if (!config_block_is(&block, search->old) && other.overlay == OVERLAY_I2C &&
		    i2c_bus_number("", &other) == search->bus && other.address == address)
			return true;
	}
	return false;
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

static struct candidate examine_or_die(const struct search *search, int address)
{
	const struct display_config *display = search->display;
	const struct lcd_backpack_wiring *given = NULL;

	if (display_is_given(display, &display->backpack))
		given = display->backpack;
	return (struct candidate){ address, backpack_examine_or_die(search->path, address, given) };
}

/* Takes the candidate as the display, and says what was found. Returns its fault, or NULL. */
static const char *accept(const struct search *search, const struct candidate *found)
{
	const struct backpack_report *report = &found->report;
	struct display_config *display = search->display;

	if (report->state == BACKPACK_OTHER_CHIP)
		return format("the chip at 0x%02x is no PCF8574: \"%s\" finds out which it is",
			      found->address, "sudo lcd-bringup i2c");

	adopt(display, found->address, report->wiring);
	if (report->state == BACKPACK_FAULTY)
		return report->fault;

	printf("Found a backpack at 0x%02x. ", found->address);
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

/* The driver may have bound with a wiring that was only assumed, so that is checked too. */
static const char *keep_running_or_die(const struct search *search,
				       const struct running_display *running)
{
	const struct setup_options *options = search->options;
	struct candidate found;

	if (options->add)
		return NULL;

	/* Borrowing would take the device from a program, or lose it if its wires are loose. */
	if (options->dry_run || geteuid() || display_is_open(running) ||
	    device_bus_fault(running)) {
		adopt(search->display, running->config.address, running->config.backpack);
		return NULL;
	}

	display_borrow_or_die(running);
	found = examine_or_die(search, running->config.address);
	display_give_back();
	if (found.report.state == BACKPACK_UNREADABLE)
		found.report.wiring = running->config.backpack;
	return accept(search, &found);
}

/* Returns the parameter with which lcd-setup would take a display at that address. */
static const char *word_for_address(int address)
{
	const struct hd44780_module *module;

	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++)
		if (module->bus == BUS_NATIVE_I2C && module->address == address)
			return format("module=%s", module->name);
	return format("addr=0x%02x", address);
}

static void name_bystander(const struct search *search, int address, bool is_found)
{
	char *words = is_found ? format("i2c label=NAME") : display_name(search->display);

	if (!display_is_on_usual_bus(search->display))
		append(&words, " bus=%d", search->bus);
	append(&words, " %s", word_for_address(address));

	if (is_found)
		printf("Another chip answers at 0x%02x. Only if that is a second LCD, run: %s %s\n",
		       address, "sudo lcd-setup", words);
	else
		printf("Something answers at 0x%02x. If that is your display, run: %s %s\n",
		       address, "sudo lcd-setup", words);
}

/*
 * Names each other address at which a display could be and something answers, and returns how many.
 * @is_found says whether the display itself has answered.
 */
static unsigned int name_bystanders_or_die(const struct search *search, bool is_found)
{
	const struct display_config *display = search->display;
	unsigned int count = 0;

	for (int address = FIRST_I2C_ADDRESS; address <= LAST_I2C_ADDRESS; address++) {
		if (!is_module_address(address) || address == display->address ||
		    is_another_displays(search, address))
			continue;
		/* A controller cannot be read, and even an empty write is none for a dry run. */
		if (search->options->dry_run && is_controller_address(address))
			continue;
		if (i2c_probe_or_die(search->path, address) != ANSWERS)
			continue;

		name_bystander(search, address, is_found);
		count++;
	}
	return count;
}

static const char *nothing_answers_or_die(const struct search *search)
{
	const struct display_config *display = search->display;
	char *where = format("0x%02x", display->address);
	const char *cure = "check the backpack's four wires, and run this again";

	if (!display_is_given(display, &display->address))
		append(&where, " or 0x%02x", display->module->other_address);
	if (name_bystanders_or_die(search, false))
		cure = "use an address above, or check the backpack's four wires";
	return format("no answer at %s on %s: %s; with no backpack, run \"%s %s\" first", where,
		      search->path, cure, "sudo lcd-setup --remove", display_name(display));
}

/* A module that reads back is surely a display. What cannot be read may be any other board. */
static bool is_better(const struct candidate *candidate, const struct candidate *best)
{
	static const int ranks[] = {
		[BACKPACK_OTHER_CHIP] = 1, [BACKPACK_UNREADABLE] = 2, [BACKPACK_FAULTY] = 3,
		[BACKPACK_GOOD] = 4,
	};

	return ranks[candidate->report.state] > ranks[best->report.state];
}

static const char *search_bus_or_die(const struct search *search)
{
	struct display_config *display = search->display;
	const int addresses[] = { display->address, display->module->other_address };
	bool is_given = display_is_given(display, &display->address);
	struct candidate best = { .report.state = BACKPACK_ABSENT };
	const char *fault;

	for (size_t i = 0; i < (is_given ? 1 : ARRAY_SIZE(addresses)); i++) {
		struct candidate candidate;
		enum presence presence;

		if (is_another_displays(search, addresses[i]))
			continue;

		/* With a driver at the display's address, only a reboot can tell more. */
		presence = i2c_probe_or_die(search->path, addresses[i]);
		if (presence == HELD_BY_DRIVER && addresses[i] == display->address)
			return NULL;
		if (presence != ANSWERS)
			continue;
		if (search->options->dry_run) {
			adopt(display, addresses[i], display->backpack);
			return NULL;
		}

		candidate = examine_or_die(search, addresses[i]);
		if (is_better(&candidate, &best))
			best = candidate;
		if (best.report.state == BACKPACK_GOOD)
			break;
	}
	if (best.report.state == BACKPACK_ABSENT)
		return nothing_answers_or_die(search);

	fault = accept(search, &best);
	if (!is_given)
		name_bystanders_or_die(search, true);
	return fault;
}

/* Returns the display if the driver has it already, and the user has named no other place. */
static const struct running_display *find_bound(const struct display_config *display, int bus)
{
	struct running_displays displays = running_displays_read("");
	const struct running_display *running = running_counterpart(&displays, display);

	if (!running || !running->name || running->config.module != display->module ||
	    running->config.bus != bus)
		return NULL;
	if (display_is_given(display, &display->address) && !is_in_same_place(display, running))
		return NULL;
	return running;
}

/*
 * Gives a display behind a PCF8574 the address and the wiring that it has on the running Pi, unless
 * the user has stated them. Returns why it cannot work, or NULL if nothing is known against it.
 */
const char *find_backpack_or_die(const struct setup_options *options,
				 const struct boot_files *boot, struct request *request)
{
	struct display_config *display = &request->new;
	int bus = i2c_bus_number("", display);
	const struct search search = {
		options, boot, &request->old, display, bus, format("/dev/i2c-%d", bus),
	};
	const struct running_display *running;

	if (display->overlay != OVERLAY_I2C || display->module->bus != BUS_PCF8574 ||
	    bus == UNKNOWN_I2C_BUS)
		return NULL;

	if (!options->dry_run && access(search.path, F_OK))
		switch_i2c_on(&search);
	running = find_bound(display, bus);
	if (access(search.path, R_OK | W_OK)) {
		if (running && !options->add)
			adopt(display, running->config.address, running->config.backpack);
		return NULL;
	}
	return running ? keep_running_or_die(&search, running) : search_bus_or_die(&search);
}
