// SPDX-License-Identifier: GPL-2.0
/* A steady pace without a timer, for the marquee, the blinking cursor and the refresh. */

#include <linux/ktime.h>

#include "ticker.h"

/* Sets the time between ticks. A period of 0 stops them, and the same again keeps their pace. */
void lcd_ticker_set(struct lcd_ticker *ticker, unsigned int period_ms)
{
	if (period_ms != ticker->period_ms)
		ticker->next = ktime_add_ms(ktime_get(), period_ms);
	ticker->period_ms = period_ms;
}

/* Returns the time of the next tick, or KTIME_MAX if the ticker is stopped. */
ktime_t lcd_ticker_next(const struct lcd_ticker *ticker)
{
	return ticker->period_ms ? ticker->next : KTIME_MAX;
}

/* Returns how many ticks have passed since the last call. */
unsigned int lcd_ticker_take(struct lcd_ticker *ticker)
{
	ktime_t period = ms_to_ktime(ticker->period_ms);
	ktime_t late = ktime_get() - ticker->next;
	unsigned int ticks;

	if (!period || late < 0)
		return 0;

	ticks = 1 + ktime_divns(late, period);
	ticker->next += ticks * period;
	return ticks;
}
