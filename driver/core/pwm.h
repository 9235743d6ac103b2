/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_PWM_H
#define AUXLCD_CORE_PWM_H

#include <linux/types.h>

struct device;

struct pwm_output {
	struct pwm_device *pwm;	/* NULL if there is none */
	bool active_low;
};

int devm_lcd_pwm_get(struct device *dev, const char *name, struct pwm_output *output);
int lcd_pwm_set(const struct pwm_output *output, unsigned int level, unsigned int max);

#endif
