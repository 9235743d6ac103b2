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

/* Returns the page of @items that holds @current. On a page, only the marker moves. */
static struct text draw_page(const struct options *options, char **items, unsigned int current)
{
	struct text page = text_for_screen(options);
	unsigned int first = current - current % page.max_lines;

	for (unsigned int i = first; i < first + page.max_lines && items[i]; i++) {
		struct line item = line_from_string(options, items[i], options->row_width - 1);
		struct line *line = &page.lines[page.count++];

		line_add(line, i == current ? MARKER : ' ');
		line_append(line, &item);
	}
	return page;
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
	if (keys->keyboard_count && !can_choose)
		hint("no key can choose: add --keys for a button with the keycode 28 (enter)");
}

/* Waits for a key that means something to a menu, and returns its meaning. */
static enum press await_press_or_die(struct keys *keys, int display_fd)
{
	for (;;) {
		struct key key = keys_await_or_die(keys, display_fd);

		/* A key that is still held from before must not choose. */
		if (key.press == PRESS_ENTER && key.held)
			continue;
		if (key.press != PRESS_NONE)
			return key.press;
	}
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
	keys_open_or_die(&keys, options);
	hint_at_missing_keys(&keys);
	fd = private_screen_open_or_die(options);

	do {
		struct text page = draw_page(options, args, current);

		private_screen_show_or_die(options, fd, &page);
		press = await_press_or_die(&keys, fd);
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
