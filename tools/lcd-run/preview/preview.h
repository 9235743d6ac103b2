/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PREVIEW_PREVIEW_H
#define AUXLCD_LCD_RUN_PREVIEW_PREVIEW_H

#include "console.h"
#include "files.h"

/* The places of its descriptors in a set for poll(): the console's, and then the files'. */
enum { PREVIEW_FILES = CONSOLE_FDS, PREVIEW_FDS };

/**
 * struct preview - a display that exists only in the terminal
 * @display: its screens and its light
 * @files: what programs have open on it
 * @view: how it looks
 * @has_console: standard output is a terminal
 * @console: that terminal
 * @drawn_paints: the display's count of paints when it was last drawn there
 */
struct preview {
	struct preview_display display;
	struct preview_files files;
	struct view *view;
	bool has_console;
	struct console console;
	unsigned long drawn_paints;
};

void preview_init_or_die(struct preview *preview, unsigned int columns, unsigned int rows);
int preview_start_or_die(struct preview *preview);
void preview_write(struct preview *preview, const char *bytes, size_t count);
void preview_fill_fds(const struct preview *preview, struct pollfd fds[PREVIEW_FDS]);
void preview_serve(struct preview *preview, const struct pollfd fds[PREVIEW_FDS]);
void preview_resize(struct preview *preview);
void preview_end(struct preview *preview);

#endif
