// SPDX-License-Identifier: GPL-2.0
/* The command menu, which lets a person choose one of several items. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../input/input.h"
#include "../input/keys.h"
#include "../output/private-screen.h"
#include "menu.h"

#define MARKER	'>'

/* With a single button, a press of this length chooses. */
#define LONG_PRESS_NS	(700 * NS_PER_MS)

/* Returns the page of @items that holds @current. On a page, only the marker moves. */
static struct text draw_page(const struct options *options, char **items, unsigned int current)
{
	const struct row_style *style = &options->style;
	struct text page = text_for_screen(options);
	unsigned int first;

	if (options->title && page.max_lines > 1)
		page.lines[page.count++] = line_from_string(style, options->title, style->width);

	first = current - current % (page.max_lines - page.count);
	for (unsigned int i = first; page.count < page.max_lines && items[i]; i++) {
		struct line item = line_from_string(style, items[i], style->width - 1);
		struct line *line = &page.lines[page.count++];

		line_add(line, i == current ? MARKER : ' ');
		line_append(line, &item);
	}
	return page;
}

/* Returns whether the input devices have no knob, and only one of up, down and enter. */
static bool has_single_button(const struct keys *keys)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < keys->keyboard_count; i++) {
		if (keys->keyboards[i].is_knob)
			return false;
		for (enum press press = PRESS_UP; press <= PRESS_ENTER; press++)
			if (keyboard_has_press(&keys->keyboards[i], press))
				count++;
	}
	return count == 1;
}

static bool works_a_menu(const struct keyboard *keyboard)
{
	return keyboard->is_knob ||
	       keyboard_has_press(keyboard, PRESS_UP) ||
	       keyboard_has_press(keyboard, PRESS_DOWN) ||
	       keyboard_has_press(keyboard, PRESS_ENTER) ||
	       keyboard_has_press(keyboard, PRESS_CANCEL);
}

static void hint_at_missing_keys(const struct keys *keys)
{
	bool can_choose = false;

	for (unsigned int i = 0; i < keys->keyboard_count; i++) {
		const struct keyboard *keyboard = &keys->keyboards[i];

		if (!works_a_menu(keyboard))
			hint("%s is no knob and has no key for a menu: %s", keyboard->path,
			     "give a button the keycode 103 (up), 108 (down) or 28 (enter)");
		if (keyboard_has_press(keyboard, PRESS_ENTER))
			can_choose = true;
	}
	if (keys->keyboard_count && !can_choose && !has_single_button(keys))
		hint("no key can choose: add --keys for a button with the keycode 28 (enter)");
}

/* Waits for the end of a single button's press. A short one moves on, and a long one chooses. */
static enum press time_press_or_die(struct keys *keys, const struct key *press)
{
	u64 long_at = press->time_ns + LONG_PRESS_NS;
	struct key key;

	do {
		key = keys_next_or_die(keys, long_at);
	} while (key.held);

	if (key.released && key.time_ns < long_at)
		return PRESS_DOWN;
	if (now_ns() < long_at)
		return key.press;

	/* An alert may have come meanwhile. */
	key.time_ns = long_at;
	return key_is_for(keys->reader, &key, keys->display_fd) ? PRESS_ENTER : PRESS_NONE;
}

/* Waits for a key that means something to a menu, and returns its meaning. */
static enum press await_press_or_die(struct keys *keys)
{
	enum press press = PRESS_NONE;

	while (press == PRESS_NONE) {
		struct key key = keys_next_or_die(keys, keys_deadline(keys));
		bool is_button = key.time_ns && key.press != PRESS_CANCEL;
		bool is_single = is_button && has_single_button(keys);

		/* A key that is still held from before must not choose. */
		if (key.released || (key.held && (is_single || key.press == PRESS_ENTER)))
			continue;
		press = is_single && key.press ? time_press_or_die(keys, &key) : key.press;
	}
	return press;
}

/*
 * "lcdctl menu ITEM...": prints the item that a person chooses, or exits with status 1 if they
 * cancel. Up and down go round at the ends, so that two buttons are enough.
 */
void run_menu_or_die(const struct options *options, char **args)
{
	unsigned int count = 1, current = 0;
	enum press press;
	struct keys keys;
	int fd;

	while (args[count])
		count++;
	fd = private_screen_open_or_die(options);
	keys_open_or_die(&keys, options, READS_FOR_OWN_SCREEN, fd);
	hint_at_missing_keys(&keys);

	do {
		struct text page = draw_page(options, args, current);

		private_screen_show_or_die(options, fd, &page);
		press = await_press_or_die(&keys);
		private_screen_watch_or_die(options, fd, 0);
		if (press == PRESS_UP)
			current = (current + count - 1) % count;
		if (press == PRESS_DOWN)
			current = (current + 1) % count;
	} while (press == PRESS_UP || press == PRESS_DOWN);

	close(fd);
	if (press == PRESS_CANCEL)
		exit(1);
	puts(args[current]);
}
