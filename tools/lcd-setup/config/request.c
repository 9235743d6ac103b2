// SPDX-License-Identifier: GPL-2.0
/* Works out the display that the user means, from their words and from what the file has. */

#include <string.h>

#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "../../common/config/config-blocks.h"
#include "../../common/display/words.h"
#include "bus-route.h"
#include "request.h"
#include "target-file.h"

/* What the file to be changed says of the display so far. */
struct old_lines {
	struct display_config display;
	const char *bad_word;	/* one that is not valid, or NULL */
	bool stock;		/* they load Raspberry Pi's own overlay, for charlcd */
};

/* Of several displays that the words fit, the last in the file is meant: it was set up last. */
static enum overlay overlay_meant(const struct boot_files *boot, const struct display_args *args)
{
	unsigned int fitting = display_args_fitting(args);
	enum overlay meant = fitting == BIT(OVERLAY_I2C) ? OVERLAY_I2C : OVERLAY_GPIO;
	bool one_fits = false;

	if (args->has_overlay)
		return args->overlay;

	for_each_block(block, &boot->whole) {
		bool fits = fitting & BIT(block.overlay);

		/* The others share only "backlight" with the TFT, which has the first claim. */
		if (fits && args->count && block.overlay == OVERLAY_TFT)
			return OVERLAY_TFT;
		if (fits || !one_fits)
			meant = block.overlay;
		if (fits)
			one_fits = true;
	}
	return meant;
}

/* Returns the display of the command line. Unless that names an overlay, the file chooses. */
struct display_config request_display_or_die(const struct boot_files *boot,
					     const struct display_args *args)
{
	return display_from_args_or_die(args, overlay_meant(boot, args));
}

/* Returns whether the file has exactly one display of that overlay, and if so gives its label. */
static bool find_only_display(const struct boot_files *boot, enum overlay overlay,
			      const char **label)
{
	unsigned int count = 0;

	for_each_block(block, &boot->whole) {
		if (block.overlay != overlay)
			continue;
		*label = block.label ? format("%s", block.label) : NULL;
		count++;
	}
	return count == 1;
}

/* If the file has only one display of that overlay, gives @display that one's label. */
void request_assume_label(const struct boot_files *boot, struct display_config *display)
{
	const char *label;

	if (find_only_display(boot, display->overlay, &label) && label) {
		display->label = label;
		display_mark_given(display, &display->label);
	}
}

static bool has_place_of_its_own(const struct display_config *display)
{
	for_each_parameter(parameter, display->overlay) {
		const void *member = (const char *)display + parameter->member;
		bool is_place = parameter->kind == KIND_PIN || parameter->kind == KIND_ADDRESS ||
				parameter->kind == KIND_BUS || parameter->kind == KIND_BUS_PATH ||
				parameter->kind == KIND_MODULE;

		if (is_place && display_is_given(display, member))
			return true;
	}
	return false;
}

/*
 * Returns the label under which the file has the display that --add means, or NULL for none. A new
 * label with no pins or address cannot be a second display, so it is meant for the only one.
 */
static const char *old_label(const struct boot_files *boot, const struct display_config *display)
{
	const char *label;

	if (!has_place_of_its_own(display) && find_only_display(boot, display->overlay, &label))
		return label;
	return display->label;
}

static void take_backpack_or_die(const char *path, const struct config_block *block,
				 struct display_config *display)
{
	const struct lcd_backpack_wiring *backpack = config_block_backpack(block);

	if (!backpack)
		die("%s is left as it was, because no known backpack has the pins of its line",
		    path);
	if (backpack != lcd_backpack_at(0)) {
		display->backpack = backpack;
		display_mark_given(display, &display->backpack);
	}
}

/* @display has only the overlay and the label to look for. */
static struct old_lines read_old_or_die(const struct config_file *file,
					const struct display_config *display)
{
	struct old_lines old = { *display };
	unsigned int blocks = 0;
	bool filtered = false;

	for_each_block(block, &file->config) {
		if (!config_block_is(&block, display))
			continue;

		/* One line cannot stand for lines that differ from model to model. */
		blocks++;
		filtered |= block.filtered;
		if (block.mixed || (blocks > 1 && filtered))
			die("%s is left as it was, because it sets this display by [filter]",
			    file->path);

		old.bad_word = config_block_apply(&block, &old.display) ?: old.bad_word;
		old.stock |= block.stock;
		if (block.stock && block.overlay == OVERLAY_I2C)
			take_backpack_or_die(file->path, &block, &old.display);
	}
	return old;
}

/* Returns the word of @display for the same parameter as @given, or NULL. */
static const char *word_for(const struct display_config *display,
			    const struct given_parameter *given)
{
	return display_given_word(display, (const char *)display + given->member);
}

/* Taking a stock line over adds charset=raw, which is the only mark that it leaves on our line. */
static bool may_be_from_stock_line(const struct display_config *display)
{
	return display->settings[SETTING_CHARSET] == CHARSET_RAW;
}

/*
 * A command that took a stock line over kept that line's pins, though it had no --add. Running the
 * same command again must not drop them. In that case the file has every word of the command.
 */
static bool repeats_takeover(const struct display_config *display, const struct display_config *old)
{
	for (unsigned int i = 0; i < display->given_count; i++) {
		const struct given_parameter *given = &display->given[i];

		if (strcmp(word_for(old, given) ?: "", given->word) != 0)
			return false;
	}
	return may_be_from_stock_line(old);
}

/* A path for the bus is no loss of its number, nor the other way round. */
static bool is_stated_anew(const struct display_config *new, const struct given_parameter *given)
{
	if (given->member == offsetof(struct display_config, bus) ||
	    given->member == offsetof(struct display_config, bus_path))
		return display_is_given(new, &new->bus) || new->bus_path;
	return word_for(new, given);
}

/* Names each parameter that the display had, and has no longer. */
void request_tell_dropped(const struct request *request)
{
	const struct display_config *old = &request->old;

	for (unsigned int i = 0; i < old->given_count; i++)
		if (!is_stated_anew(&request->new, &old->given[i]))
			printf("Dropping %s; --add would keep it.\n", old->given[i].word);
}

static void take_stock_line_over(struct display_config *old)
{
	puts("Taking over the line of the kernel's hd44780 driver, with its pins.");
	puts("It stays as a comment, so that you can go back to it.");
	puts("charset=raw keeps its behaviour; charset=utf8 shows any text as typed.");
	old->settings[SETTING_CHARSET] = CHARSET_RAW;
	display_mark_given(old, &old->settings[SETTING_CHARSET]);
}

/* They stay with --add, when no new one is given, and when a line for charlcd is taken over. */
static bool keeps_old_parameters(const struct display_config *typed, const struct old_lines *old,
				 bool add)
{
	return add || old->stock || display_has_only_label(typed) ||
	       repeats_takeover(typed, &old->display);
}

static struct display_config read_typed_or_die(const struct boot_files *boot,
					       const struct setup_options *options)
{
	struct display_args args = options->display;

	for (unsigned int i = 0; i < args.count; i++)
		args.words[i] = bus_route_word_or_die(options, boot, args.words[i]);
	return request_display_or_die(boot, &args);
}

/* A line that names its bus in a way that cannot work is mended. */
static void route_kept_bus_or_die(const struct boot_files *boot,
				  const struct setup_options *options,
				  struct display_config *display)
{
	const char *word = display_given_word(display, &display->bus);

	if (word)
		display_assign_or_die(display, bus_route_word_or_die(options, boot, word));
}

/* Returns the change that the command line asks for, given what the files have. */
struct request request_read_or_die(struct boot_files *boot, const struct setup_options *options)
{
	struct display_config typed = read_typed_or_die(boot, options);
	struct request request = { .old = display_new(typed.overlay) };
	struct old_lines old;

	if (!typed.label && (options->add || !typed.given_count))
		request_assume_label(boot, &typed);
	request.old.label = options->add ? old_label(boot, &typed) : typed.label;
	request.file = target_file_or_die(boot, &request.old);

	old = read_old_or_die(request.file, &request.old);
	request.old = old.display;
	request.new = typed;
	if (!keeps_old_parameters(&typed, &old, options->add))
		return request;

	if (old.bad_word)
		die("%s has \"%s\", which is not valid for %s: correct it there",
		    request.file->path, old.bad_word, overlays[typed.overlay].name);
	request.new = old.display;
	if (old.stock)
		take_stock_line_over(&request.new);
	display_assign_all(&request.new, &typed);
	route_kept_bus_or_die(boot, options, &request.new);
	return request;
}
