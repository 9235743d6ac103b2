// SPDX-License-Identifier: GPL-2.0
/* lcd-run --preview: a display with no driver and no hardware. */

#include <unistd.h>

#include "../../../driver/hd44780/controller.h"
#include "../../../driver/hd44780/geometry.h"
#include "../../common/base/errors.h"
#include "preview.h"

#define ROWS_MAX	4

/* Sets up a module of that size. */
void preview_init_or_die(struct preview *preview, unsigned int columns, unsigned int rows)
{
	bool is_large = columns * rows > HD44780_CELLS && rows == ROWS_MAX;
	struct hd44780_geometry geometry = { columns, rows, .chips = is_large ? 2 : 1 };
	struct lcd_layout layout = hd44780_layout(&geometry);

	if (rows > ROWS_MAX || columns > HD44780_CELLS || hd44780_geometry_fault(&geometry))
		die_usage("no character module is %ux%u: try 16x2, 20x4 or 40x4", columns, rows);

	*preview = (struct preview){ .view = view_new(columns, rows) };
	preview_display_init(&preview->display, &layout);
	preview_files_init_or_die(&preview->files, &preview->display);
}

/* Draws it, if standard output is a terminal. Returns the one for the program then, or else -1. */
int preview_start_or_die(struct preview *preview)
{
	if (!isatty(STDOUT_FILENO))
		return -1;

	console_open_or_die(&preview->console, preview->view);
	preview->has_console = true;
	return preview->console.slave;
}

/* Does what opening /dev/lcd, one write and closing it would. */
void preview_write(struct preview *preview, const char *bytes, size_t count)
{
	struct writer writer;

	writer_open(&writer, &preview->display, 0);
	writer_write(&writer, (const u8 *)bytes, count);
	writer_close(&writer);
}

/* Says what to wait for, besides the time of preview_display_due(). */
void preview_fill_fds(const struct preview *preview, struct pollfd fds[PREVIEW_FDS])
{
	for (int i = 0; i < CONSOLE_FDS; i++)
		fds[i].fd = -1;
	if (preview->has_console)
		console_fill_fds(&preview->console, fds);
	fds[PREVIEW_FILES] = (struct pollfd){ preview->files.events, POLLIN };
}

/* Does what poll() has found waiting, and what is due. */
void preview_serve(struct preview *preview, const struct pollfd fds[PREVIEW_FDS])
{
	struct preview_display *display = &preview->display;

	if (fds[PREVIEW_FILES].revents)
		preview_files_serve(&preview->files);
	if (preview_display_due(display) <= now_ns())
		preview_display_paint(display);
	preview_files_tell_readers(&preview->files);
	if (!preview->has_console)
		return;

	console_serve(&preview->console, fds);
	if (preview->drawn_paints == display->paints && !preview->console.lower.has_damaged)
		return;
	preview->drawn_paints = display->paints;
	preview_display_view(display, preview->view);
	console_draw(&preview->console, preview->view);
}

/* To be called when the terminal's size has changed. */
void preview_resize(struct preview *preview)
{
	if (preview->has_console)
		console_resize(&preview->console, preview->view);
}

/* Leaves the last picture on the terminal; or with none, prints it as "lcdctl show" does. */
void preview_end(struct preview *preview)
{
	preview_files_serve(&preview->files);
	preview_display_paint(&preview->display);
	if (preview->has_console) {
		preview_display_view(&preview->display, preview->view);
		console_close(&preview->console, preview->view);
	} else {
		view_take_text(preview->view, preview->display.frame);
		view_print_box(preview->view, stdout);
	}
}
