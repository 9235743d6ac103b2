/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_PWM_H
#define AUXLCD_CORE_PWM_H

#include <linux/types.h>

struct device;

/* The backlight's dimmer or the contrast voltage, with what is needed to log its failure. */
struct lcd_output {
	struct pwm_device *pwm;	/* NULL if there is none */
	struct device *dev;
	const char *name;
	bool active_low;
	bool failure_logged;
};

int devm_lcd_pwm_get(struct device *dev, const char *name, struct lcd_output *output);
int lcd_pwm_set(struct lcd_output *output, unsigned int level, unsigned int max);
void lcd_output_failed(struct lcd_output *output, int error);

#endif
