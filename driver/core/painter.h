/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_PAINTER_H
#define AUXLCD_CORE_PAINTER_H

#include <linux/wait.h>

#include "ticker.h"

struct display;

/**
 * struct painter - the work that keeps the glass like the screen
 * @queue: ordered, and so the only lock that the panel and the rest of this need
 * @paint: takes a frame and shows it
 * @mend: resends a part of the last frame
 * @refresh: paces @mend
 * @marquee: paces @paint while a row slides
 * @beat: paces @paint for the panel
 * @frame: the last one taken
 * @part: the next to mend
 * @retry_ms: the pause before the next try, or 0 if the bus works
 * @errors: failed paints
 * @tried: the last revision of the screen whose paint has ended
 * @shown: the last one whose paint succeeded
 * @waiters: for @tried
 */
struct painter {
	struct workqueue_struct *queue;
	struct delayed_work paint;
	struct delayed_work mend;
	struct ticker refresh;
	struct ticker marquee;
	struct ticker beat;
	struct frame *frame;
	unsigned int part;
	unsigned int retry_ms;
	unsigned int errors;
	atomic64_t tried;
	atomic64_t shown;
	wait_queue_head_t waiters;
};

int devm_lcd_painter_init(struct display *display);
s64 lcd_painter_changed(struct display *display);
int lcd_painter_wait(struct display *display, s64 revision);
void lcd_painter_failed(struct display *display, int error);
void lcd_painter_finish(struct display *display);

#endif
