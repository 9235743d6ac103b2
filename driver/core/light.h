/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_LIGHT_H
#define AUXLCD_CORE_LIGHT_H

#include <linux/leds.h>
#include <linux/workqueue.h>

#include "pwm.h"

struct display;

/**
 * struct light - the backlight
 * @led: its class device; max_brightness is 0 if there is no backlight
 * @gpio: its switch, if that is a GPIO line
 * @dimmer: its PWM, if it has one
 * @update: brings the hardware up to date, on the painter's queue
 * @flash_end: likewise
 * @level: as last set; written from any context
 * @on_level: the last that was not 0
 * @applied: what the hardware has
 * @flashing: lit for the moment, whatever @level is
 */
struct light {
	struct led_classdev led;
	struct gpio_desc *gpio;
	struct pwm_output dimmer;
	struct work_struct update;
	struct delayed_work flash_end;
	unsigned int level;
	unsigned int on_level;
	unsigned int applied;
	bool flashing;
};

int devm_lcd_light_init(struct display *display);

/* For the painter, or for whoever has stopped it. */
void lcd_light_request(struct light *light, unsigned int requests);
int lcd_light_apply(struct light *light, bool force);
void lcd_light_stop(struct light *light);
void lcd_light_extinguish(struct light *light);

#endif
