// SPDX-License-Identifier: GPL-2.0
/* Queues work at a steady pace. A delayed work alone may come an eighth late. */

#include "../compat.h"
#include "ticker.h"

static enum hrtimer_restart tick(struct hrtimer *timer)
{
	struct ticker *ticker = container_of(timer, struct ticker, timer);

	atomic_inc(&ticker->ticks);
	/* Work that is waiting already is not hurried. */
	queue_delayed_work(ticker->queue, ticker->work, 0);
	hrtimer_forward_now(timer, ms_to_ktime(ticker->period_ms));
	return HRTIMER_RESTART;
}

void lcd_ticker_init(struct ticker *ticker, struct workqueue_struct *queue,
		     struct delayed_work *work)
{
	ticker->queue = queue;
	ticker->work = work;
	hrtimer_setup(&ticker->timer, tick, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
}

/* A period of 0 stops it. The same period again keeps the beat. */
void lcd_ticker_set(struct ticker *ticker, unsigned int period_ms)
{
	if (period_ms == ticker->period_ms)
		return;

	hrtimer_cancel(&ticker->timer);
	ticker->period_ms = period_ms;
	if (period_ms)
		hrtimer_start(&ticker->timer, ms_to_ktime(period_ms), HRTIMER_MODE_REL);
}
