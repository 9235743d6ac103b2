/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_DRIVE_PWM_H
#define AUXLCD_HARDWARE_DRIVE_PWM_H

#define CONTRAST_PERIOD_NS	50000
#define LIGHT_PERIOD_NS		1000000

/* One channel of /sys/class/pwm. */
struct pwm {
	char *channel;		/* its folder */
	unsigned int period_ns;
};

struct pwm pwm_open_or_die(int gpio, unsigned int period_ns);
void pwm_set_or_die(const struct pwm *pwm, double percent_high);

#endif
