// SPDX-License-Identifier: GPL-2.0
/* Does to a board's tree what config.txt says, in order, and sees which line takes which pin. */

#include <string.h>

#include "../../common/base/strutils.h"
#include "../../common/config/overlay-lines.h"
#include "../config/overlay-folders.h"
#include "../dt/merge.h"
#include "../dt/overrides.h"
#include "board-trees.h"
#include "nodes.h"
#include "replay.h"
#include "stub-board.h"

#define RENAMES_MAX	8
#define OVERLAYS_MAX	100

/**
 * struct start_up - a Pi's start, as far as it has got
 * @boot: its settings
 * @folders: where its overlays are
 * @board: its tree, which changes
 * @is_stub: that tree only stands in for the board's own
 * @notes: those of struct pin_users
 * @shared_bus: the node of the display's own I2C bus, or NULL
 * @overlay: the overlay that still takes parameters and is not yet merged, or NULL
 * @overlay_line: the line that named it
 * @taken: the GPIOs that the tree uses by now
 * @map: who took each
 */
struct start_up {
	const struct boot_files *boot;
	const struct overlay_folders *folders;
	const struct board_tree *board;
	bool is_stub;
	char **notes;
	const struct node *shared_bus;
	struct node *overlay;
	const struct config_line *overlay_line;
	unsigned long taken;
	struct pin_map map;
};

/* Returns @user, with the filter that its @line is under, if there is one. */
const char *user_under_filter(const char *user, const struct config_line *line)
{
	if (!line->filter)
		return user;
	return format("under %.*s, %s", (int)strcspn(line->filter, "\r\n"), line->filter, user);
}

/* Each board comes upon the same things, which the user need hear only once. */
static void add_note(const struct start_up *start, const char *note)
{
	if (!strstr(*start->notes ?: "", note))
		append(start->notes, "Note: %s.\n", note);
}

/* Puts a change to the tree down to @user. A line under a filter may not count, so frees no pin. */
static void note_change(struct start_up *start, const char *user, const struct config_line *line)
{
	unsigned long taken = tree_pins(start->board->tree, start->shared_bus);

	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (start->taken & ~taken & BIT(gpio) && !line->filter)
			start->map.users[gpio] = NULL;
	pin_map_add(&start->map, taken & ~start->taken, user_under_filter(user, line));
	start->taken = taken;
}

/* A parameter is the open overlay's if that has one of its name, and otherwise the board's. */
static void set_parameters(struct start_up *start, const char *words,
			   const struct config_line *line)
{
	for (char *rest = format("%s", words), *value; (value = strsep(&rest, ","));) {
		const char *name = strsep(&value, "=");

		if (tree_set_parameter(start->overlay, name, value ?: "on") != PARAMETER_UNKNOWN)
			continue;
		if (tree_set_parameter(start->board->tree, name, value ?: "on") ==
		    PARAMETER_UNKNOWN)
			continue;
		if (!value || !strcmp(value, "on"))
			note_change(start, format("%s is on, and", name), line);
		else
			note_change(start, format("the parameter %s=%s", name, value), line);
	}
}

static struct node *read_overlay_file(const struct start_up *start, const char *name)
{
	struct node *file = NULL;

	for (size_t i = 0; i < start->folders->count && !file; i++)
		file = tree_read(format("%s/%s%s", start->boot->dir, start->folders->prefixes[i],
					name));
	return file;
}

/*
 * Returns what the firmware loads for @words, which are an overlay's name and parameters; or NULL
 * if that overlay is not for this family. @map is overlay_map.dtb, or NULL.
 */
static const char *mapped(const struct node *map, const struct family *family, const char *words)
{
	for (unsigned int i = 0; i < RENAMES_MAX; i++) {
		const struct node *entry = node_child(map, overlay_name_in(words));
		const char *form = node_text(entry, family->platform);
		const char *renamed = node_text(entry, "renamed");

		if (!entry || (form && !*form))
			return words;
		if (!form && !renamed)
			return NULL;
		words = format("%s,%s", form ?: renamed, overlay_parameters_in(words));
		if (form)
			return words;
	}
	return NULL;
}

static void open_overlay(struct start_up *start, const struct node *map,
			 const struct config_line *line)
{
	const char *words = mapped(map, start->board->family, line->value);
	const char *name = overlay_name_in(words ?: "");

	/* The displays' own pins are known without their overlays. */
	if (!*name || starts_with(name, "auxlcd") || starts_with(name, "hd44780-"))
		return;
	start->overlay = read_overlay_file(start, format("%s.dtbo", name));
	if (!start->overlay) {
		add_note(start, format("%s.dtbo is missing, damaged or too large, %s", name,
				       "so check yourself which pins that overlay takes"));
		return;
	}

	start->overlay_line = line;
	if (start->is_stub)
		stub_board_add_labels(start->board->tree, start->overlay);
	overlay_link(start->overlay, start->board->tree);
	set_parameters(start, overlay_parameters_in(words), line);
}

static void close_overlay(struct start_up *start)
{
	const struct config_line *line = start->overlay_line;

	if (!start->overlay)
		return;
	overlay_merge(start->overlay, start->board->tree);
	start->overlay = NULL;
	note_change(start, format("the overlay %s", overlay_name_in(line->value)), line);
}

static void run_lines(struct start_up *start)
{
	const struct node *map = read_overlay_file(start, "overlay_map.dtb");
	const struct config *config = &start->boot->whole;
	unsigned int loaded = 0;

	/* Whether the serial port is on is not the tree's choice, but that of enable_uart. */
	start->taken = tree_pins(start->board->tree, start->shared_bus);
	pin_map_add(&start->map, start->taken & ~UART_GPIOS, "the board itself");

	for (size_t i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];

		if (family_skips(start->board->family, line))
			continue;
		if (line->kind == LINE_PARAMETERS)
			set_parameters(start, line->value, line);
		if (line->kind != LINE_OVERLAY)
			continue;
		close_overlay(start);
		if (++loaded > OVERLAYS_MAX) {
			add_note(start, format("only the first %d overlays were checked for pins",
					       OVERLAYS_MAX));
			break;
		}
		open_overlay(start, map, line);
	}
	close_overlay(start);
}

/* Returns who has @gpio on any of the boards, and on which unless it is on all; or NULL. */
static const char *user_on_any(const struct start_up *starts, size_t count, unsigned int gpio)
{
	const char *user = NULL;
	char *boards = NULL;
	size_t found = 0;

	for (size_t i = 0; i < count; i++) {
		if (!starts[i].map.users[gpio])
			continue;
		user = user ?: starts[i].map.users[gpio];
		append(&boards, "%s a %s", found++ ? " or" : "on", starts[i].board->family->name);
	}
	return user && found < count ? format("%s, %s", boards, user) : user;
}

/* Adds the hardware that overlays and parameters set up. @root is that of the system, or NULL. */
void board_pins_add_or_die(struct pin_users *users, const struct boot_files *boot, const char *root)
{
	const struct board_trees trees = board_trees_read_or_die(boot, root);
	struct start_up starts[FAMILIES];
	struct overlay_folders folders;

	overlay_folders_find_or_die(boot, &folders);
	for (size_t i = 0; i < trees.count; i++) {
		starts[i] = (struct start_up){
			boot, &folders, &trees.list[i], trees.are_stubs, &users->notes
		};
		if (users->shares_i2c)
			starts[i].shared_bus = tree_find_label(trees.list[i].tree, "i2c1");
		run_lines(&starts[i]);
	}
	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		pin_map_add(&users->map, BIT(gpio), user_on_any(starts, trees.count, gpio));
}
