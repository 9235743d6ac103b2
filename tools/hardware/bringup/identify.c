// SPDX-License-Identifier: GPL-2.0
/* "lcd-bringup i2c": finds a module on I2C, which kind it is, and whether it works. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/backpack/probe.h"
#include "../../common/base/errors.h"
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

/* Returns whether a chip answers at @address, and no driver but a display's has it. */
static bool is_within_reach_or_die(const struct target *target, int address)
{
	enum presence presence = i2c_probe_or_die(target->i2c_path, address);
	struct target there = *target;

	there.display.address = address;
	if (presence == HELD_BY_DRIVER)
		return target_holder(&there);
	return presence == ANSWERS;
}

/* Returns the one of a backpack's two usual addresses that is in use, or else NO_ADDRESS. */
static int guess_address_or_die(const struct target *target)
{
	const struct hd44780_module *module = target->display.module;
	bool at_first = is_within_reach_or_die(target, module->address);
	bool at_other = is_within_reach_or_die(target, module->other_address);

	if (at_first == at_other)
		return NO_ADDRESS;
	return at_first ? module->address : module->other_address;
}

/* A backpack's address in config.txt may be the very fault that the user is looking for. */
static bool needs_address_or_die(const struct target *target)
{
	const struct display_config *display = &target->display;

	if (!target->is_configured || display->module->bus != BUS_PCF8574)
		return !target_has_address(target);
	if (i2c_probe_or_die(target->i2c_path, display->address) != ABSENT)
		return false;
	printf("Nothing answers at 0x%02x, where config.txt has the display.\n", display->address);
	return true;
}

static void choose_address_or_die(struct search *search)
{
	const char *answers = search->dialog->answers;
	struct target *target = search->target;
	int address = guess_address_or_die(target);

	/* A script may give the address as its first answer, even where none is needed. */
	if (address != NO_ADDRESS && !(answers && isxdigit((unsigned char)*answers))) {
		printf("Using 0x%02x, which is a usual address of a backpack.\n", address);
		target_set_address_or_die(target, format("0x%02x", address));
		search->address_is_a_guess = true;
		return;
	}
	puts("Other chips live at these addresses too, and writing can upset them.\n"
	     "To skip this question, add the address to the command, as in addr=0x20.");
	target_set_address_or_die(target,
				  ask_or_die(search->dialog, "Which address is the display's?"));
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
	bool takes_other = other && other == display->backpack + 1 &&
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

/* Asks about each wiring of a backpack that cannot be read, from the trial @first on. */
static void ask_for_wiring_or_die(struct search *search, const struct trials *trials, size_t first)
{
	puts("\nThe module cannot be read back. Some backpacks ground R/W, which is no fault.\n"
	     "Otherwise E (pin 6 of the module) is open, or the module has no supply.");
	for (size_t i = first; i < trials->count; i++) {
		if (trials->list[i].module->bus != BUS_PCF8574)
			break;
		search->target->display = trials->list[i];
		if (try_display_or_die(search))
			return;
	}
	die("no known wiring worked: %s; then solder E (pin 6 of the module) again",
	    SCREW_OR_JUMPER);
}

/* Gives the verdict on a PCF8574, whose trials start at @first. Returns false for another chip. */
static bool judge_backpack_or_die(struct search *search, const struct trials *trials, size_t first)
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
		ask_for_wiring_or_die(search, trials, first);
		return true;
	case BACKPACK_OTHER_CHIP:
		break;
	}

	if (search->address_is_a_guess)
		die("the chip at 0x%02x is no PCF8574: if it is a display's, add addr=0x%02x",
		    address, address);
	printf("\nThe chip at 0x%02x is no PCF8574.\n", address);
	return false;
}

/* A script may have a no for a wiring that reading has already ruled out. */
static void skip_scripted_no(struct dialog *dialog)
{
	if (dialog->answers && tolower((unsigned char)*dialog->answers) == 'n')
		strsep(&dialog->answers, ",");
}

/* Returns whether one of the trials is the display, which the target then has. */
static bool run_trials_or_die(struct search *search, const struct trials *trials)
{
	bool may_be_pcf8574 = true;

	for (size_t i = 0; i < trials->count; i++) {
		search->target->display = trials->list[i];
		if (trials->list[i].module->bus != BUS_PCF8574) {
			if (try_display_or_die(search))
				return true;
			continue;
		}
		if (may_be_pcf8574 && judge_backpack_or_die(search, trials, i))
			return true;
		may_be_pcf8574 = false;
		skip_scripted_no(search->dialog);
	}
	return false;
}

/*
 * Finds the module on the target's bus, and prints the lines for config.txt. It asks only what it
 * cannot read. Unasked, it writes only to the address in config.txt or to a backpack's usual one.
 */
void search_or_die(struct target *target, struct dialog *dialog, struct direct *direct)
{
	struct search search = { .target = target, .dialog = dialog, .direct = direct };
	struct survey survey;
	struct trials trials;
	bool found;

	/* A script's answers are for the questions of a search that starts from nothing. */
	if (!target->is_configured && !dialog->answers)
		target_take_configured(target);

	survey = survey_or_die(target);
	if (needs_address_or_die(target))
		choose_address_or_die(&search);
	search.is_borrowed = target_holder(target);
	target_borrow_or_die(target);
	survey_offer_light_or_die(&survey, &target->display, dialog);

	trials = trials_make(&target->display);
	found = run_trials_or_die(&search, &trials);
	free(trials.list);
	if (!found)
		die("no known wiring worked: turn any contrast screw, and try again");
	target_print_result(target);
}
