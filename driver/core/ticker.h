/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_TICKER_H
#define AUXLCD_CORE_TICKER_H

#include <linux/atomic.h>
#include <linux/hrtimer.h>
#include <linux/workqueue.h>

struct ticker {
	struct hrtimer timer;
	struct workqueue_struct *queue;
	struct delayed_work *work;
	unsigned int period_ms;
	atomic_t ticks;
};

void lcd_ticker_init(struct ticker *ticker, struct workqueue_struct *queue,
		     struct delayed_work *work);
void lcd_ticker_set(struct ticker *ticker, unsigned int period_ms);

#endif
