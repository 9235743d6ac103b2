// SPDX-License-Identifier: GPL-2.0
/* The screen that writers change, and how they wait for the panel to show it. */

#include <linux/export.h>
#include <linux/jhash.h>
#include <linux/ktime.h>
#include <linux/pid.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "../text/marquee.h"
#include "model.h"

/* Returns a new model with a blank screen and one reference, or NULL if memory is short. */
struct lcd_model *lcd_model_alloc(const struct lcd_layout *layout)
{
	struct lcd_model *model = kzalloc(sizeof(*model), GFP_KERNEL);

	if (!model)
		return NULL;

	model->screen = kzalloc(lcd_screen_size(layout), GFP_KERNEL);
	if (!model->screen) {
		kfree(model);
		return NULL;
	}

	lcd_screen_init(model->screen, layout);
	INIT_LIST_HEAD(&model->privates);
	kref_init(&model->kref);
	mutex_init(&model->lock);
	spin_lock_init(&model->cursor_lock);
	atomic_set(&model->boot_message, BOOT_MESSAGE_SHOWN);
	init_llist_head(&model->closed);
	init_waitqueue_head(&model->painter_wait);
	init_waitqueue_head(&model->user_wait);
	return model;
}

static void remove_closed(struct lcd_model *model)
{
	struct llist_node *closed = llist_del_all(&model->closed);
	struct lcd_private *private, *next;

	llist_for_each_entry_safe(private, next, closed, closed_node)
		lcd_model_remove_private(model, private);
}

static void free_model(struct kref *kref)
{
	struct lcd_model *model = container_of(kref, struct lcd_model, kref);

	remove_closed(model);
	mutex_destroy(&model->lock);
	kfree(model->screen);
	kfree(model);
}

/* Drops a reference to @model, and frees it with the last. */
void lcd_model_put(struct lcd_model *model)
{
	kref_put(&model->kref, free_model);
}
EXPORT_SYMBOL_GPL(lcd_model_put);

static void note_top(struct lcd_model *model)
{
	struct lcd_private *top = list_first_entry_or_null(&model->privates, typeof(*top), node);

	lcd_history_note(&model->history, top ? top->number : SHARED_SCREEN,
			 top && top->claims_keys);
}

/* Puts a blank screen on top, with the shared one's settings and glyphs. Returns it, or NULL. */
struct lcd_private *lcd_model_add_private(struct lcd_model *model, struct pid *opener,
					  bool claims_keys)
{
	struct lcd_private *private = kzalloc(sizeof(*private), GFP_KERNEL_ACCOUNT);
	const struct lcd_screen *shared = model->screen;

	if (!private)
		return NULL;

	private->screen = kzalloc(lcd_screen_size(&shared->layout), GFP_KERNEL_ACCOUNT);
	if (!private->screen) {
		kfree(private);
		return NULL;
	}

	lcd_screen_init_private(private->screen, shared);
	private->opener = get_pid(opener);
	private->number = ++model->private_count;
	private->claims_keys = claims_keys;
	list_add(&private->node, &model->privates);
	note_top(model);
	return private;
}

/* Takes a private screen away, and frees it. */
void lcd_model_remove_private(struct lcd_model *model, struct lcd_private *private)
{
	list_del(&private->node);
	note_top(model);
	put_pid(private->opener);
	put_pid(private->writer);
	kfree(private->screen);
	kfree(private);
}

/*
 * Does what open() and close() have left to do: it removes the private screens of closed files, and
 * clears a boot message that was dismissed.
 */
void lcd_model_catch_up(struct lcd_model *model)
{
	struct lcd_screen *screen = model->screen;
	bool has_picture = screen->has_picture;

	lockdep_assert_held(&model->lock);
	remove_closed(model);
	if (model->gone || atomic_read(&model->boot_message) != BOOT_MESSAGE_DISMISSED)
		return;

	/* A picture that covers the message stays. */
	atomic_set(&model->boot_message, BOOT_MESSAGE_CLEARED);
	lcd_screen_clear(screen, &screen->cursor);
	screen->has_picture = has_picture;
}

/* Makes the files that are opened from now on start where the last write ended. */
void lcd_model_share_cursor(struct lcd_model *model)
{
	spin_lock(&model->cursor_lock);
	model->cursor = model->screen->cursor;
	spin_unlock(&model->cursor_lock);
}

/* Returns where a file starts that is opened now. */
struct lcd_cursor lcd_model_cursor(struct lcd_model *model)
{
	struct lcd_cursor cursor;

	spin_lock(&model->cursor_lock);
	cursor = model->cursor;
	spin_unlock(&model->cursor_lock);
	return cursor;
}

/* Returns the private screen on top, or NULL if the shared one is visible, as it is at shutdown. */
static struct lcd_private *visible_private(struct lcd_model *model)
{
	lcd_model_catch_up(model);
	if (model->gone)
		return NULL;
	return list_first_entry_or_null(&model->privates, struct lcd_private, node);
}

/* Returns the screen that the panel is to show. */
struct lcd_screen *lcd_model_visible(struct lcd_model *model)
{
	struct lcd_private *private = visible_private(model);

	return private ? private->screen : model->screen;
}

/*
 * Returns the process that has the visible screen, or 0 if that is the shared one. It is the last
 * writer while that lives. One that has ended was probably a command of the opener's.
 */
pid_t lcd_model_owner(struct lcd_model *model)
{
	struct lcd_private *private = visible_private(model);

	if (!private)
		return 0;
	if (private->writer && pid_has_task(private->writer, PIDTYPE_TGID))
		return pid_vnr(private->writer);
	return pid_vnr(private->opener);
}

/* Returns a new frame with what is in sight, which the caller must kfree(); or NULL. */
struct lcd_frame *lcd_model_peek(struct lcd_model *model)
{
	const struct lcd_layout *layout = &model->screen->layout;
	struct lcd_frame *frame = NULL;
	struct lcd_screen *copy;

	/* Only a paint may restart the marquee itself: the screen may hold half a frame. */
	copy = kmemdup(lcd_model_visible(model), lcd_screen_size(layout), GFP_KERNEL);
	if (copy)
		frame = kmalloc(lcd_frame_size(layout), GFP_KERNEL);
	if (frame) {
		lcd_marquee_slide(copy, 0);
		lcd_frame_take(frame, copy);
	}
	kfree(copy);
	return frame;
}

/* Changes a setting, on the shared screen and on every private one. */
void lcd_model_set(struct lcd_model *model, enum lcd_setting setting, u32 value)
{
	struct lcd_private *private;

	WRITE_ONCE(model->screen->look.settings[setting], value);
	list_for_each_entry(private, &model->privates, node)
		private->screen->look.settings[setting] = value;
}

/*
 * Counts a change, and asks for a paint in @delay_ms unless one is due. Returns the new revision.
 * The painter may take a frame at any moment, so the revision moves before the paint is due.
 */
static s64 add_revision(struct lcd_model *model, unsigned int delay_ms)
{
	s64 revision = atomic64_inc_return(&model->revision);
	ktime_t due = ktime_add_ms(ktime_get(), delay_ms);
	s64 never = KTIME_MAX;

	if (atomic64_try_cmpxchg(&model->paint_at, &never, due))
		wake_up(&model->painter_wait);
	return revision;
}

/* Asks for a paint in @delay_ms, unless one is due already. Returns the new revision. */
s64 lcd_model_changed(struct lcd_model *model, unsigned int delay_ms)
{
	lockdep_assert_held(&model->lock);
	return add_revision(model, delay_ms);
}

/* Has the boot message cleared. Returns the revision of that, or 0 if an earlier call did it. */
s64 lcd_model_dismiss_boot_message(struct lcd_model *model)
{
	int shown = BOOT_MESSAGE_SHOWN;

	if (!atomic_try_cmpxchg(&model->boot_message, &shown, BOOT_MESSAGE_DISMISSED))
		return 0;
	return add_revision(model, LCD_GATHER_MS);
}

/* Has a private screen removed, which the caller must not use again. Returns the revision. */
s64 lcd_model_close_private(struct lcd_model *model, struct lcd_private *private)
{
	llist_add(&private->closed_node, &model->closed);
	return add_revision(model, 0);
}

/* Asks for a paint at once, and does not wait for it. */
void lcd_model_hurry(struct lcd_model *model)
{
	atomic64_set(&model->paint_at, 0);
	wake_up(&model->painter_wait);
}

/* Returns whether the paint of @revision has ended, well or badly, or will never come. */
static bool is_settled(const struct lcd_model *model, s64 revision)
{
	return atomic64_read_acquire(&model->finished) >= revision || READ_ONCE(model->gone);
}

/*
 * Returns for how many jiffies the caller may wait for a paint. No signal reaches a process that is
 * closing its files to exit.
 */
static long longest_wait(void)
{
	if (current->flags & PF_SIGNALED)
		return 0;
	return current->flags & PF_EXITING ? HZ : MAX_SCHEDULE_TIMEOUT;
}

/*
 * Asks for a paint at once, and waits until the panel shows @revision or a later one. Returns 0,
 * -EIO if the paint failed, -ENODEV if the display is gone, or -EINTR if the caller was killed or
 * is exiting and could wait no longer.
 */
int lcd_model_wait(struct lcd_model *model, s64 revision)
{
	long ret;

	if (atomic64_read(&model->shown) >= revision)
		return 0;

	/* Its paint failed. The bus may be back, but an exit must not try once for each file. */
	if (atomic64_read(&model->finished) >= revision) {
		if (current->flags & PF_EXITING)
			return -EIO;
		revision = atomic64_inc_return(&model->revision);
	}
	lcd_model_hurry(model);

	ret = wait_event_killable_timeout(model->user_wait, is_settled(model, revision),
					  longest_wait());
	if (atomic64_read(&model->shown) >= revision)
		return 0;
	if (READ_ONCE(model->gone))
		return -ENODEV;
	return ret > 0 ? -EIO : -EINTR;
}
EXPORT_SYMBOL_GPL(lcd_model_wait);

/*
 * Asks for a paint at once, and waits until that of @revision has ended. It is for a caller that
 * cannot be killed, and so does not wait while the panel is being started.
 */
void lcd_model_wait_briefly(struct lcd_model *model, s64 revision)
{
	lcd_model_hurry(model);
	wait_event(model->user_wait, is_settled(model, revision) || READ_ONCE(model->starting));
}
EXPORT_SYMBOL_GPL(lcd_model_wait_briefly);

/*
 * Makes the picture cover the text until more is written. Returns the new revision, or 0 if the
 * caller was killed or the display is gone.
 */
s64 lcd_model_cover(struct lcd_model *model)
{
	s64 revision = 0;

	if (mutex_lock_killable(&model->lock))
		return 0;

	if (!model->gone) {
		model->screen->has_picture = true;
		revision = lcd_model_changed(model, LCD_GATHER_MS);
	}
	mutex_unlock(&model->lock);
	return revision;
}
EXPORT_SYMBOL_GPL(lcd_model_cover);

/* Returns a hash of all that read() shows of @frame. */
u32 lcd_model_hash(const struct lcd_model *model, const struct lcd_frame *frame)
{
	const struct lcd_layout *layout = &model->screen->layout;

	return jhash2(frame->cells, layout->columns * layout->rows,
		      frame->look.settings[SETTING_ROM]);
}
