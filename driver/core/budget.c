// SPDX-License-Identifier: GPL-2.0
/* The painter has a raised priority while it takes little of a core, and else a normal one. */

#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/sched/cputime.h>
#include <linux/ktime.h>

#include "budget.h"

/*
 * The promise is that a raised priority takes at most a tenth of a core. The share is set lower, at
 * a fourteenth, because a burst on credit and the interrupts of the painter's timers come on top.
 */
#define SHARE		14

/* Idle time that may be saved up, for a burst of 10 ms of work. */
#define CREDIT_NS	(140 * NSEC_PER_MSEC)

/*
 * Work at normal priority adds no debt beyond this, so a marquee goes on soon after a flood.
 * It must hold the largest frame and a refresh together, or the refresh would be free.
 */
#define DEBT_NS		NSEC_PER_SEC

/*
 * Charges the calling thread's CPU time since the last call to @budget, for work that began at
 * @since. The thread then has a raised priority if that is paid for already, or else a normal one.
 */
void lcd_budget_charge(struct lcd_budget *budget, ktime_t since)
{
	ktime_t from = clamp(budget->paid_at, since - CREDIT_NS, since + DEBT_NS);
	u64 user_ns, system_ns, cost_ns;

	task_cputime_adjusted(current, &user_ns, &system_ns);
	cost_ns = (user_ns + system_ns - budget->used_ns) * SHARE;
	budget->used_ns = user_ns + system_ns;
	budget->paid_at = max_t(ktime_t, budget->paid_at, from + cost_ns);

	set_user_nice(current, budget->paid_at > ktime_get() ? 0 : MIN_NICE);
}
