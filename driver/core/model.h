/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_MODEL_H
#define AUXLCD_CORE_MODEL_H

#include <linux/kref.h>
#include <linux/list.h>
#include <linux/llist.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "../text/frame.h"
#include "history.h"

/**
 * struct lcd_private - a screen that belongs to one open file, and hides those that are older
 * @node: in the model's @privates
 * @closed_node: in the model's @closed, once its file is closed
 * @screen: what it shows
 * @number: tells it from all others that the model has had
 * @claims_keys: presses are for its program alone while it is on top
 * @opener: the process that opened its file
 * @writer: the process that last wrote to it
 */
struct lcd_private {
	struct list_head node;
	struct llist_node closed_node;
	struct lcd_screen *screen;
	u64 number;
	bool claims_keys;
	struct pid *opener;
	struct pid *writer;
};

enum lcd_boot_message {
	BOOT_MESSAGE_SHOWN,	/* nobody has opened the device for writing yet */
	BOOT_MESSAGE_DISMISSED,	/* somebody has, but the screen still holds it */
	BOOT_MESSAGE_CLEARED,
};

/**
 * struct lcd_model - the screen, as writers and the painter share it
 * @kref: open files keep the model after the device is gone
 * @lock: guards the members down to @frame_hash
 * @screen: the one that all writers share; it also holds the settings
 * @privates: the private screens, newest first
 * @private_count: how many there have been
 * @history: which screen was on top when
 * @frame_revision: the revision from which the painter took its last frame
 * @frame_hash: of that frame, so that a reader can tell whether it has seen it
 * @cursor_lock: guards @cursor
 * @cursor: a copy of the shared screen's, for a file that is being opened
 * @boot_message: an enum lcd_boot_message
 * @closed: private screens whose files are closed, and which are yet to be removed
 * @gone: the device is unbound, or the machine is going down; set under @lock
 * @starting: the painter is initialising the panel, which can take half a second
 * @errors: counts the paints that failed
 * @revision: counts the changes to any screen
 * @finished: the newest revision whose paint has ended, well or badly
 * @shown: the newest revision whose paint succeeded
 * @paint_at: when the next paint is due, or KTIME_MAX
 * @painter_wait: the painter sleeps here
 * @user_wait: woken when a paint ends, and when @gone or @starting is set
 *
 * A writer changes a screen under @lock and calls lcd_model_changed(), which gives the change a
 * revision and asks for a paint soon. The painter copies a frame under @lock, sends it without
 * the lock, and then moves @finished up to that frame's revision, and @shown too if all went well.
 * Whoever wants to see a change on the panel passes its revision to lcd_model_wait(), which asks
 * for the paint at once and sleeps until @finished gets there. So no lock is held during I/O or a
 * wait, and one paint answers all who wait.
 *
 * A writer can be preempted while it has @lock, for as long as its priority lets others run. So
 * opening and closing a file do not take it: the misc core holds a global lock during open(), and a
 * process that exits cannot be killed. They leave a note in @boot_message or @closed, on which
 * lcd_model_catch_up() acts before the screens are next used.
 */
struct lcd_model {
	struct kref kref;

	struct mutex lock;	/* see above */
	struct lcd_screen *screen;
	struct list_head privates;
	u64 private_count;
	struct lcd_history history;
	s64 frame_revision;
	u32 frame_hash;

	spinlock_t cursor_lock;	/* see above */
	struct lcd_cursor cursor;
	atomic_t boot_message;
	struct llist_head closed;

	bool gone;
	bool starting;
	unsigned int errors;
	atomic64_t revision;
	atomic64_t finished;
	atomic64_t shown;
	atomic64_t paint_at;
	wait_queue_head_t painter_wait;
	wait_queue_head_t user_wait;
};

struct lcd_model *lcd_model_alloc(const struct lcd_layout *layout);
void lcd_model_put(struct lcd_model *model);

/* The caller of these holds the model's lock. */
struct lcd_private *lcd_model_add_private(struct lcd_model *model, struct pid *opener,
					  bool claims_keys);
void lcd_model_remove_private(struct lcd_model *model, struct lcd_private *private);
void lcd_model_catch_up(struct lcd_model *model);
void lcd_model_share_cursor(struct lcd_model *model);
pid_t lcd_model_owner(struct lcd_model *model);
struct lcd_screen *lcd_model_visible(struct lcd_model *model);
struct lcd_frame *lcd_model_peek(struct lcd_model *model);
void lcd_model_set(struct lcd_model *model, enum lcd_setting setting, u32 value);
s64 lcd_model_changed(struct lcd_model *model, unsigned int delay_ms);

/* These are called without it. */
struct lcd_cursor lcd_model_cursor(struct lcd_model *model);
s64 lcd_model_dismiss_boot_message(struct lcd_model *model);
s64 lcd_model_close_private(struct lcd_model *model, struct lcd_private *private);
void lcd_model_hurry(struct lcd_model *model);
int lcd_model_wait(struct lcd_model *model, s64 revision);
void lcd_model_wait_briefly(struct lcd_model *model, s64 revision);
s64 lcd_model_cover(struct lcd_model *model);
u32 lcd_model_hash(const struct lcd_model *model, const struct lcd_frame *frame);

#endif
