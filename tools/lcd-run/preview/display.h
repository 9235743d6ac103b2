/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PREVIEW_DISPLAY_H
#define AUXLCD_LCD_RUN_PREVIEW_DISPLAY_H

#include "../../../driver/text/terminal.h"
#include "../../common/base/clock.h"
#include "../../common/drawing/view.h"

#define LIGHT_FULL	255U
#define COLOURS		3

/**
 * struct writer - one who writes to the display
 * @terminal: its state
 * @display: that display
 * @pid: its process
 * @private: its private screen, or NULL
 * @below: the writer whose private screen is the next older
 */
struct writer {
	struct lcd_terminal terminal;
	struct preview_display *display;
	int pid;
	struct lcd_screen *private;
	struct writer *below;
};

/**
 * struct preview_display - the driver's text engine, with no panel behind it
 * @shared: the screen that all writers share; it also holds the settings
 * @top: the writer whose private screen is visible, or NULL
 * @frame: what was in sight at the last paint
 * @paints: counts those
 * @paint_at: when the next is due for a write, or NEVER
 * @step_at: when a marquee moves next, or NEVER
 * @level: of the backlight, up to LIGHT_FULL
 * @on_level: the last that was not 0
 * @colours: its shares of red, green and blue, likewise
 * @flash_end: until then it is lit, whatever @level is; or NEVER
 * @is_held: a private screen keeps it lit
 */
struct preview_display {
	struct lcd_screen *shared;
	struct writer *top;
	struct lcd_frame *frame;
	unsigned long paints;
	u64 paint_at;
	u64 step_at;
	unsigned int level;
	unsigned int on_level;
	unsigned int colours[COLOURS];
	u64 flash_end;
	bool is_held;
};

void preview_display_init(struct preview_display *display, const struct lcd_layout *layout);
void writer_open(struct writer *writer, struct preview_display *display, int pid);
void writer_write(struct writer *writer, const u8 *bytes, size_t count);
void writer_close(struct writer *writer);
void preview_display_set(struct preview_display *display, enum lcd_setting setting, u32 value);
void preview_display_set_level(struct preview_display *display, unsigned int level);
u64 preview_display_due(const struct preview_display *display);
void preview_display_paint(struct preview_display *display);
bool preview_display_is_lit(const struct preview_display *display);
void preview_display_view(const struct preview_display *display, struct view *view);

#endif
