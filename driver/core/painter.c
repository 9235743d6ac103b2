// SPDX-License-Identifier: GPL-2.0
/* The thread that keeps the panel like the model: after a write, after a failure, and at rest. */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>

#include "../text/marquee.h"
#include "budget.h"
#include "light.h"
#include "model.h"
#include "painter.h"
#include "panel.h"
#include "ticker.h"

#define RETRY_MIN_MS	20U
#define RETRY_MAX_MS	640U

/* On a slow Pi the refresh alone can use up the budget, and a marquee must still move. */
#define STEP_DELAY_MAX_NS	(1500 * NSEC_PER_MSEC)

/* One display's painter. While its thread runs, nothing else touches this or the hardware. */
struct lcd_painter {
	struct device *dev;
	struct lcd_model *model;
	struct lcd_panel *panel;
	struct lcd_light *light;
	struct lcd_output *contrast;
	struct task_struct *thread;
	struct lcd_budget budget;
	struct lcd_ticker refresh;
	struct lcd_ticker marquee;
	struct lcd_ticker blink;
	struct lcd_frame *frame;		/* the last one taken */
	unsigned int refresh_part;	/* the next to resend, or 0 between refreshes */
	unsigned int retry_ms;		/* the pause before the next try, or 0 if the bus works */
};

/* Counts a failure, and asks for another paint after a pause that doubles each time. */
static void retry_later(struct lcd_painter *painter, int error)
{
	struct lcd_model *model = painter->model;

	if (!painter->retry_ms)
		dev_err(painter->dev, "cannot reach the panel (%pe); the text is kept\n",
			ERR_PTR(error));
	WRITE_ONCE(model->errors, model->errors + 1);
	painter->retry_ms = clamp(2 * painter->retry_ms, RETRY_MIN_MS, RETRY_MAX_MS);
	painter->refresh_part = 0;

	mutex_lock(&model->lock);
	lcd_model_changed(model, painter->retry_ms);
	mutex_unlock(&model->lock);
}

static void start_panel(struct lcd_painter *painter)
{
	WRITE_ONCE(painter->model->starting, true);
	wake_up_all(&painter->model->user_wait);
	painter->panel->ops->start(painter->panel, painter->frame);
	WRITE_ONCE(painter->model->starting, false);
}

static int show_frame(struct lcd_painter *painter, unsigned int requests)
{
	bool start = requests & REQUEST_START || painter->retry_ms;
	const struct lcd_frame *frame = painter->frame;
	int ret;

	lcd_light_request(painter->light, requests, frame->look.settings[SETTING_FLASH_MS]);
	/* A lower voltage on V0 is darker. */
	lcd_pwm_set(painter->contrast, 100 - frame->look.settings[SETTING_CONTRAST], 100);
	if (start)
		start_panel(painter);

	ret = painter->panel->ops->paint(painter->panel, frame);
	if (ret)
		return ret;
	return lcd_light_apply(painter->light, start);
}

/* Copies what is in sight to the painter's frame. Returns what writers have requested meanwhile. */
static unsigned int take_frame(struct lcd_painter *painter)
{
	const u32 *settings = painter->frame->look.settings;
	struct lcd_model *model = painter->model;
	struct lcd_screen *screen;
	unsigned int requests;
	bool sliding;

	mutex_lock(&model->lock);
	atomic64_set(&model->paint_at, KTIME_MAX);
	/* A new revision from lcd_model_wait() either is seen here, or is due next. */
	smp_mb();
	/* Before the screen, since opening and closing make revisions without the lock. */
	model->frame_revision = atomic64_read_acquire(&model->revision);
	screen = lcd_model_visible(model);
	sliding = lcd_marquee_slide(screen, lcd_ticker_take(&painter->marquee));
	lcd_frame_take(painter->frame, screen);
	model->frame_hash = lcd_model_hash(model, painter->frame);
	requests = lcd_screen_take_requests(model->screen, screen);
	mutex_unlock(&model->lock);

	if (lcd_ticker_take(&painter->blink))
		painter->frame->blinks++;
	lcd_ticker_set(&painter->marquee, sliding ? settings[SETTING_MARQUEE_MS] : 0);
	lcd_ticker_set(&painter->refresh, settings[SETTING_REFRESH_S] * MSEC_PER_SEC);
	return requests;
}

/* Takes a frame, shows it, and wakes those who wait for it. */
static void paint(struct lcd_painter *painter)
{
	struct lcd_model *model = painter->model;
	unsigned int requests = take_frame(painter);
	int ret = show_frame(painter, requests);

	if (ret) {
		retry_later(painter, ret);
	} else {
		if (painter->retry_ms)
			dev_info(painter->dev, "the panel is back\n");
		painter->retry_ms = 0;
		atomic64_set(&model->shown, model->frame_revision);
	}
	atomic64_set_release(&model->finished, model->frame_revision);
	wake_up_all(&model->user_wait);
	lcd_ticker_set(&painter->blink, painter->panel->blink_ms);
}

/*
 * Sends the next part of a refresh. It uses the last frame, since the screen may hold half of the
 * next. Returns 0 or a negative errno.
 */
static int refresh_a_part(struct lcd_painter *painter)
{
	struct lcd_panel *panel = painter->panel;

	lcd_ticker_take(&painter->refresh);
	panel->ops->refresh(panel, painter->refresh_part);
	painter->refresh_part = (painter->refresh_part + 1) % panel->parts;
	return panel->ops->paint(panel, painter->frame);
}

/*
 * Returns when the next paint is due. Animation waits for the budget, and then skips steps. In an
 * outage only the retry is due.
 */
static ktime_t paint_time(const struct lcd_painter *painter)
{
	ktime_t step = min(lcd_ticker_next(&painter->marquee), lcd_ticker_next(&painter->blink));
	ktime_t delay = clamp_t(ktime_t, painter->budget.paid_at - step, 0, STEP_DELAY_MAX_NS);
	ktime_t asked = atomic64_read(&painter->model->paint_at);

	return painter->retry_ms ? asked : min(asked, step + delay);
}

static ktime_t light_time(const struct lcd_painter *painter)
{
	return painter->retry_ms ? KTIME_MAX : lcd_light_due(painter->light);
}

static ktime_t refresh_time(const struct lcd_painter *painter)
{
	if (painter->retry_ms)
		return KTIME_MAX;
	return painter->refresh_part ? 0 : lcd_ticker_next(&painter->refresh);
}

static void sleep_until_due(struct lcd_painter *painter)
{
	DEFINE_WAIT(wait);
	ktime_t due;

	prepare_to_wait(&painter->model->painter_wait, &wait, TASK_IDLE);
	due = min3(paint_time(painter), light_time(painter), refresh_time(painter));
	if (due > ktime_get() && !kthread_should_stop() && !kthread_should_park())
		schedule_hrtimeout(due == KTIME_MAX ? NULL : &due, HRTIMER_MODE_ABS);
	finish_wait(&painter->model->painter_wait, &wait);
}

/*
 * Does one paint, one change of the light and one part of a refresh, as far as they are due, so
 * that none of them can starve another.
 */
static void do_due_work(struct lcd_painter *painter, ktime_t now)
{
	int ret = 0;

	if (paint_time(painter) <= now)
		paint(painter);
	if (light_time(painter) <= now)
		ret = lcd_light_apply(painter->light, false);
	if (!ret && refresh_time(painter) <= now)
		ret = refresh_a_part(painter);
	if (ret)
		retry_later(painter, ret);
}

static int run(void *data)
{
	struct lcd_painter *painter = data;

	while (!kthread_should_stop()) {
		ktime_t now = ktime_get();

		if (kthread_should_park())
			kthread_parkme();
		else
			do_due_work(painter, now);
		cond_resched();
		lcd_budget_charge(&painter->budget, now);
		sleep_until_due(painter);
	}
	return 0;
}

/* Returns a painter for @panel that is not running yet, or NULL if memory is short. */
struct lcd_painter *devm_lcd_painter_alloc(struct device *dev, struct lcd_panel *panel,
					   struct lcd_light *light, struct lcd_output *contrast)
{
	struct lcd_painter *painter = devm_kzalloc(dev, sizeof(*painter), GFP_KERNEL);

	if (!painter)
		return NULL;

	painter->dev = dev;
	painter->model = panel->model;
	painter->panel = panel;
	painter->light = light;
	painter->contrast = contrast;
	painter->frame = devm_kzalloc(dev, lcd_frame_size(&panel->layout), GFP_KERNEL);
	/* Whichever paint comes first, it starts the panel. */
	panel->model->screen->requests |= REQUEST_START;
	return painter->frame ? painter : NULL;
}

/*
 * Paints the first frame and starts the thread. Returns 0, or a negative errno if there is no
 * thread. A panel that fails its first paint is retried like one that fails later.
 */
int lcd_painter_start(struct lcd_painter *painter, const char *name)
{
	struct task_struct *thread;

	paint(painter);
	thread = kthread_run(run, painter, "auxlcd-%s", name);
	if (IS_ERR(thread))
		return PTR_ERR(thread);

	painter->thread = thread;
	return 0;
}

/* Parks the painter's thread. The hardware is then the caller's, until lcd_painter_resume(). */
void lcd_painter_pause(struct lcd_painter *painter)
{
	if (painter->thread)
		kthread_park(painter->thread);
}

/* Lets the painter go on. It starts the panel anew, since that may have lost power meanwhile. */
void lcd_painter_resume(struct lcd_painter *painter)
{
	struct lcd_model *model = painter->model;

	mutex_lock(&model->lock);
	model->screen->requests |= REQUEST_START;
	lcd_model_changed(model, 0);
	mutex_unlock(&model->lock);
	lcd_model_hurry(model);
	if (painter->thread)
		kthread_unpark(painter->thread);
}

/* Ends the thread and paints one last frame, with no flash. The hardware is then the caller's. */
void lcd_painter_finish(struct lcd_painter *painter)
{
	if (painter->thread)
		kthread_stop(painter->thread);
	painter->thread = NULL;
	painter->light->flash_end = 0;
	paint(painter);
}
