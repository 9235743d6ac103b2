/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernels from 6.1 on. The rest is written for the newest. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/pwm.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define I2C_PROBE probe_new
#else
#define I2C_PROBE probe
#endif

/* Backports, as in 6.6.33, drop the old name, so Kbuild looks in the header. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0) && !defined(HAVE_PWM_APPLY_MIGHT_SLEEP)
#define pwm_apply_might_sleep pwm_apply_state
#endif

/* Under a name of its own, in case the new one was backported. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
#define hrtimer_setup compat_hrtimer_setup
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
