// SPDX-License-Identifier: GPL-2.0
/* "lcd-bringup i2c": finds a module on I2C, which kind it is, and whether it works. */

#include <ctype.h>
#include <string.h>

#include "../../common/backpack/probe.h"
#include "../../common/base/errors.h"
#include "../../common/base/signals.h"
#include "../../common/base/strutils.h"
#include "../../common/display/words.h"
#include "../drive/configured.h"
#include "../drive/holder.h"
#include "identify.h"
#include "pattern.h"
#include "survey.h"
#include "trials.h"

#define SCREW_OR_JUMPER	"turn the contrast screw on the backpack, and check the backlight's jumper"

/**
 * struct search - the state of a search
 * @target: its display is the one that is being tried, and in the end the one that was found
 * @dialog: for what cannot be read
 * @direct: drives the display
 * @address_is_a_guess: nobody has said that a display is there
 * @is_borrowed: the driver gets the display back in the end
 */
struct search {
	struct target *target;
	struct dialog *dialog;
	struct direct *direct;
	bool address_is_a_guess;
	bool is_borrowed;
};

/* A PCF8574 that gets its old levels back in the end, unless it proves to be a display's. */
struct stranger {
	const char *bus_path;
	int address;
	struct backpack_report report;
	bool is_adopted;
};

/* A backpack's address in config.txt may be the very fault that the user is looking for. */
static bool needs_address(const struct target *target, const struct bus_scan *scan)
{
	const struct display_config *display = &target->display;

	if (!target->is_configured || display->module->bus != BUS_PCF8574)
		return !target_has_address(target);
	if (scan->at[display->address] == ABSENT) {
		printf("Nothing answers at 0x%02x, where config.txt has the display.\n",
		       display->address);
		return true;
	}
	printf("Testing 0x%02x, where config.txt has the display.\n", display->address);
	return false;
}

static void choose_address_or_die(struct search *search, struct bus_scan *scan)
{
	struct display_config *display = &search->target->display;
	const char *answers = search->dialog->answers;
	int usual;

	/* A display that the driver has can be borrowed. */
	for (int address = FIRST_I2C_ADDRESS; address <= LAST_I2C_ADDRESS; address++)
		if (scan->at[address] == HELD_BY_DRIVER &&
		    target_has_holder_at(search->target, address))
			scan->at[address] = ANSWERS;
	usual = scan_usual_address(scan, display->module);

	/* A script may give the address as its first answer, even where none is needed. */
	if (usual == NO_ADDRESS || usual == BOTH_ADDRESSES ||
	    (answers && isxdigit((unsigned char)*answers))) {
		ask_for_address_or_die(search->dialog, display);
		return;
	}
	printf("Using 0x%02x, which is a usual address of a backpack.\n", usual);
	display->address = usual;
	display_mark_given(display, &display->address);
	search->address_is_a_guess = true;
}

static bool user_sees_pattern_or_die(struct search *search)
{
	pattern_show_or_die(search->direct, &search->target->display);
	return confirm_or_die(search->dialog,
			      "Do you see that, with the backlight on if there is one?");
}

/* Tries the target's display as it now stands, and returns whether the user sees the pattern. */
static bool try_display_or_die(struct search *search)
{
	const struct display_config *display = &search->target->display;

	if (display->module->bus == BUS_PCF8574)
		printf("\nTrying the wiring \"%s\".\n", display->backpack->name);
	else
		printf("\nTrying the module \"%s\".\n", display->module->name);

	direct_open_or_die(search->direct, search->target);
	if (!direct_try_write_or_die(search->direct, "")) {
		puts("The chip is another one.");
		return false;
	}
	return user_sees_pattern_or_die(search);
}

/* Returns the wiring that is @wiring but for the backlight's polarity, or NULL. */
static const struct lcd_backpack_wiring *with_other_light(const struct lcd_backpack_wiring *wiring)
{
	const struct lcd_backpack_wiring *other;

	for (unsigned int i = 0; (other = lcd_backpack_at(i)); i++)
		if (other != wiring && backpack_same_lines(other, wiring))
			return other;
	return NULL;
}

/* Returns the wiring that the user is asked about after @wiring, or NULL if that is the last. */
static const struct lcd_backpack_wiring *next_wiring(const struct lcd_backpack_wiring *wiring)
{
	unsigned int i = 0;

	while (lcd_backpack_at(i) != wiring)
		i++;
	return lcd_backpack_at(i + 1);
}

static void set_wiring(struct display_config *display, const struct lcd_backpack_wiring *wiring)
{
	if (display->backpack == wiring)
		return;
	display->backpack = wiring;
	display_mark_given(display, &display->backpack);
}

/*
 * A script's answers are one for each wiring, from the display's own on. Reading has left only the
 * backlight's polarity in doubt, so returns whether they are a no and then a yes.
 */
static bool script_takes_next_wiring(const struct dialog *dialog)
{
	const char *second = dialog->answers ? strchr(dialog->answers, ',') : NULL;

	return second && tolower((unsigned char)dialog->answers[0]) == 'n' &&
	       tolower((unsigned char)second[1]) == 'y';
}

static void report_good_backpack_or_die(struct search *search, const struct backpack_report *report)
{
	const struct lcd_backpack_wiring *other = with_other_light(report->wiring);
	struct display_config *display = &search->target->display;
	bool takes_other = other && other == next_wiring(display->backpack) &&
			   script_takes_next_wiring(search->dialog);

	set_wiring(display, takes_other ? other : report->wiring);
	printf("\nThe backpack has the wiring \"%s\". The controller and every line are good.\n",
	       display->backpack->name);
	direct_open_or_die(search->direct, search->target);
	pattern_show_or_die(search->direct, display);
	puts("If it does not, " SCREW_OR_JUMPER ".");
	if (report->light_may_be_inverted && other && !takes_other)
		printf("If the backlight is off although its jumper is on, use backpack=%s.\n",
		       other->name);

	/* The driver takes the pattern away when it gets the display back. */
	if (search->is_borrowed || search->dialog->has_hold)
		hold_or_die(search->dialog, 0);
}

static void put_back_unless_adopted(void *data)
{
	const struct stranger *stranger = data;

	if (!stranger->is_adopted)
		backpack_put_back(stranger->bus_path, stranger->address, &stranger->report);
}

/* Asks about each wiring of a backpack that cannot be read, from the display's own on. */
static void ask_for_wiring_or_die(struct search *search, const struct backpack_report *report)
{
	struct display_config *display = &search->target->display;
	struct stranger *stranger = allocate(sizeof(*stranger));
	const struct lcd_backpack_wiring *wiring;

	*stranger = (struct stranger){ search->target->i2c_path, display->address, *report };
	at_end(put_back_unless_adopted, stranger);

	puts("\nThe module cannot be read back. Some backpacks ground R/W, which is no fault.\n"
	     "Otherwise E (pin 6 of the module) is open, or the module has no supply.");
	for (wiring = display->backpack; wiring; wiring = next_wiring(wiring)) {
		set_wiring(display, wiring);
		stranger->is_adopted = try_display_or_die(search);
		if (stranger->is_adopted)
			return;
	}
	die("no known wiring worked: %s; then solder E (pin 6 of the module) again",
	    SCREW_OR_JUMPER);
}

/* A script may have a no for each wiring, although reading has ruled them all out. */
static void skip_scripted_noes(struct dialog *dialog, const struct lcd_backpack_wiring *first)
{
	for (const struct lcd_backpack_wiring *wiring = first; wiring; wiring = next_wiring(wiring))
		if (dialog->answers && tolower((unsigned char)*dialog->answers) == 'n')
			strsep(&dialog->answers, ",");
}

/* Gives the verdict on a PCF8574. Returns false for another chip. */
static bool judge_backpack_or_die(struct search *search)
{
	const struct target *target = search->target;
	int address = target->display.address;
	struct backpack_report report;

	report = backpack_examine_or_die(target->i2c_path, address, target->display.backpack);
	switch (report.state) {
	case BACKPACK_ABSENT:
		die("no answer at 0x%02x: check the backpack's four wires, and its address",
		    address);
	case BACKPACK_FAULTY:
		die("%s", report.fault);
	case BACKPACK_GOOD:
		report_good_backpack_or_die(search, &report);
		return true;
	case BACKPACK_UNREADABLE:
		ask_for_wiring_or_die(search, &report);
		return true;
	case BACKPACK_OTHER_CHIP:
		break;
	}

	if (search->address_is_a_guess)
		die("the chip at 0x%02x is no PCF8574: if it is a display's, add addr=0x%02x",
		    address, address);
	printf("\nThe chip at 0x%02x is no PCF8574.\n", address);
	skip_scripted_noes(search->dialog, target->display.backpack);
	return false;
}

/* Tries each kind of module that fits, until the target has the one that works. */
static void run_trials_or_die(struct search *search)
{
	struct display_config *display = &search->target->display;
	const struct display_config given = *display;
	const struct hd44780_module *module;

	for (unsigned int i = 0; (module = module_to_try(&given, i)); i++) {
		*display = given;
		if (module != given.module) {
			display->module = module;
			display_mark_given(display, &display->module);
		}
		if (module->bus == BUS_PCF8574 ? judge_backpack_or_die(search) :
						 try_display_or_die(search))
			return;
	}
	die("no known wiring worked: turn any contrast screw, and try again");
}

/*
 * Finds the module on the target's bus, and prints the lines for config.txt. It asks only what it
 * cannot read. Unasked, it writes only to the address in config.txt or to a backpack's usual one.
 */
void identify_or_die(struct target *target, struct dialog *dialog, struct direct *direct)
{
	struct search search = { .target = target, .dialog = dialog, .direct = direct };
	const char *old_lines;
	struct survey survey;
	struct bus_scan scan;

	/* A script's answers are for the questions of a search that starts from nothing. */
	if (!target->is_configured && !dialog->answers)
		target_take_configured(target);
	old_lines = display_config_lines(&target->display);

	scan = scan_bus_or_die(target->i2c_path, false);
	survey = survey_or_die(target, &scan);
	if (needs_address(target, &scan))
		choose_address_or_die(&search, &scan);
	search.is_borrowed = target_holder(target);
	target_borrow_or_die(target);
	survey_offer_light_or_die(&survey, &target->display, dialog);

	run_trials_or_die(&search);
	if (target->is_configured && !strcmp(old_lines, display_config_lines(&target->display)))
		printf("\nconfig.txt has this already:\n%s\n", old_lines);
	else
		target_print_result(target);
}
