// SPDX-License-Identifier: GPL-2.0
/* Waiting for a moment: never too short, hardly too long, and mostly asleep. */

#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "deadline.h"

/* One tick of the clock: 19.2 MHz or faster on arm64, 1 MHz on the first Pis. */
#define CLOCK_TICK_NS	(IS_ENABLED(CONFIG_ARM64) ? 53 : 1000)

/* A shorter sleep costs more processor time than it saves. */
#define SLEEP_MIN_NS	8000
#define WAKE_UP_MAX_NS	20000

/* Moves the deadline to @ns after @from, unless it is later already. */
void lcd_deadline_extend(struct lcd_deadline *deadline, ktime_t from, u32 ns)
{
	deadline->at = max(deadline->at, from + ns + CLOCK_TICK_NS);
}

/* Waits until the deadline has passed. It sleeps if that pays, and spins for the rest. */
void lcd_deadline_wait(struct lcd_deadline *deadline)
{
	ktime_t now = ktime_get();

	while (now < deadline->at) {
		ktime_t alarm = deadline->at - deadline->wake_up_ns;
		s32 late;

		if (alarm - now < SLEEP_MIN_NS) {
			now = ktime_get();
			continue;
		}

		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
		now = ktime_get();
		late = clamp_t(s64, now - alarm, 0, WAKE_UP_MAX_NS);
		/* A running average, so that one late wake-up counts for little. */
		deadline->wake_up_ns += (late - deadline->wake_up_ns) / 4;
	}
}
