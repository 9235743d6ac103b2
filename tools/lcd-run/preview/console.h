/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PREVIEW_CONSOLE_H
#define AUXLCD_LCD_RUN_PREVIEW_CONSOLE_H

#include <poll.h>
#include <termios.h>

#include "../../common/drawing/view.h"
#include "lower-part.h"

/* The places of its descriptors in a set for poll(). */
enum { CONSOLE_KEYS, CONSOLE_PROGRAM, CONSOLE_FDS };

/**
 * struct console - the user's terminal, with the display at its top and the program below
 * @master: our end of the terminal that the program gets in its place
 * @slave: the program's end
 * @settings: those of the user's terminal, as they were
 * @reads_keys: standard input is that terminal, and has not ended
 * @typed: keys that the program's terminal has had no room for
 * @typed_count: how many
 * @style: in which the display fits
 * @lower: the program's part
 * @drawn: the picture that shows, or NULL
 */
struct console {
	int master;
	int slave;
	struct termios settings;
	bool reads_keys;
	char typed[256];
	size_t typed_count;
	enum view_style style;
	struct lower_part lower;
	char *drawn;
};

void console_open_or_die(struct console *console, const struct view *view);
void console_resize(struct console *console, const struct view *view);
void console_draw(struct console *console, const struct view *view);
void console_fill_fds(const struct console *console, struct pollfd fds[CONSOLE_FDS]);
void console_serve(struct console *console, const struct pollfd fds[CONSOLE_FDS]);
void console_close(struct console *console, const struct view *view);

#endif
