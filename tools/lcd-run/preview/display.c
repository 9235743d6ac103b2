// SPDX-License-Identifier: GPL-2.0
/* What the driver's core does around its text engine: the screens, the pace and the light. */

#include <stdlib.h>

#include "../../../driver/text/marquee.h"
#include "../../common/base/strutils.h"
#include "display.h"

/* Sets up a blank display with the driver's default settings, and a light that dims in colour. */
void preview_display_init(struct preview_display *display, const struct lcd_layout *layout)
{
	*display = (struct preview_display){
		.shared = allocate(lcd_screen_size(layout)),
		.frame = allocate(lcd_frame_size(layout)),
		.step_at = NEVER,
		.level = LIGHT_FULL,
		.on_level = LIGHT_FULL,
		.colours = { LIGHT_FULL, LIGHT_FULL, LIGHT_FULL },
		.flash_end = NEVER,
	};
	lcd_screen_init(display->shared, layout);
	for (enum lcd_setting i = 0; i < SETTINGS; i++)
		display->shared->look.settings[i] = lcd_settings[i].initial;
	preview_display_paint(display);
}

static void add_private(struct writer *writer)
{
	struct preview_display *display = writer->display;

	writer->private = allocate(lcd_screen_size(&display->shared->layout));
	lcd_screen_init_private(writer->private, display->shared);
	writer->below = display->top;
	display->top = writer;
}

static void remove_private(struct writer *writer)
{
	struct writer **place = &writer->display->top;

	while (*place != writer)
		place = &(*place)->below;
	*place = writer->below;
	free(writer->private);
	writer->private = NULL;
}

static struct lcd_screen *choose_screen(struct lcd_terminal *terminal, bool private)
{
	struct writer *writer = container_of(terminal, struct writer, terminal);

	if (private && !writer->private)
		add_private(writer);
	else if (!private && writer->private)
		remove_private(writer);
	return writer->private ?: writer->display->shared;
}

/* Sets up a @writer for the process @pid, where the last write ended. */
void writer_open(struct writer *writer, struct preview_display *display, int pid)
{
	*writer = (struct writer){ .display = display, .pid = pid };
	lcd_terminal_open(&writer->terminal, display->shared);
	writer->terminal.choose_screen = choose_screen;
}

/* Applies @bytes to the writer's screen, and asks for a paint soon. */
void writer_write(struct writer *writer, const u8 *bytes, size_t count)
{
	struct preview_display *display = writer->display;

	lcd_terminal_write(&writer->terminal, bytes, count);
	display->paint_at = min(display->paint_at, now_ns() + LCD_GATHER_MS * NS_PER_MS);
}

/* Ends the writing, takes any private screen away, and paints. */
void writer_close(struct writer *writer)
{
	lcd_terminal_close(&writer->terminal);
	if (writer->private)
		remove_private(writer);
	preview_display_paint(writer->display);
}

/* Changes a setting, on the shared screen and on every private one. */
void preview_display_set(struct preview_display *display, enum lcd_setting setting, u32 value)
{
	display->shared->look.settings[setting] = value;
	for (struct writer *writer = display->top; writer; writer = writer->below)
		writer->private->look.settings[setting] = value;
	if (setting == SETTING_MARQUEE_MS)
		display->step_at = NEVER;
}

/* Sets the backlight's level. */
void preview_display_set_level(struct preview_display *display, unsigned int level)
{
	display->level = level;
	if (level)
		display->on_level = level;
}

/* Returns when preview_display_paint() next has something to do, or NEVER. */
u64 preview_display_due(const struct preview_display *display)
{
	u64 due = min(display->paint_at, display->step_at);

	return min(due, display->flash_end);
}

static void move_marquees(struct preview_display *display, struct lcd_screen *screen, u64 now)
{
	u64 period = screen->look.settings[SETTING_MARQUEE_MS] * NS_PER_MS;
	unsigned int steps = now < display->step_at ? 0 : 1 + (now - display->step_at) / period;

	if (!lcd_marquee_slide(screen, steps))
		display->step_at = NEVER;
	else if (display->step_at == NEVER)
		display->step_at = now + period;
	else
		display->step_at += steps * period;
}

static void take_requests(struct preview_display *display, unsigned int requests, u64 now)
{
	u32 flash_ms = display->shared->look.settings[SETTING_FLASH_MS];

	if (requests & REQUEST_LIGHT_ON)
		display->level = display->on_level;
	if (requests & REQUEST_LIGHT_OFF)
		display->level = 0;
	if (display->flash_end <= now)
		display->flash_end = NEVER;
	if (requests & REQUEST_LIGHT_FLASH)
		display->flash_end = now + flash_ms * NS_PER_MS;
	display->is_held = requests & REQUEST_LIGHT_HOLD;
}

/* Brings the frame and the light up to date. */
void preview_display_paint(struct preview_display *display)
{
	struct lcd_screen *visible = display->top ? display->top->private : display->shared;
	u64 now = now_ns();

	move_marquees(display, visible, now);
	lcd_frame_take(display->frame, visible);
	take_requests(display, lcd_screen_take_requests(display->shared, visible), now);
	display->paint_at = NEVER;
	display->paints++;
}

/* Returns whether the backlight is on, for whatever reason. */
bool preview_display_is_lit(const struct preview_display *display)
{
	return display->level || display->is_held || display->flash_end != NEVER;
}

/* Fills @view with what a module would show now. */
void preview_display_view(const struct preview_display *display, struct view *view)
{
	view_take_glass(view, display->frame);
	view->lit = preview_display_is_lit(display);
	view->colour = display->colours[0] << 16 | display->colours[1] << 8 | display->colours[2];
}
