/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_LIGHT_H
#define AUXLCD_CORE_LIGHT_H

#include <linux/led-class-multicolor.h>
#include <linux/wait.h>

#include "pwm.h"

struct lcd_panel;

/**
 * struct lcd_light - the backlight
 * @device: its class device; max_brightness is 0 if there is no backlight
 * @colours: red, green and blue, if the device has them
 * @gpio: its switch, if that is a GPIO line
 * @dimmer: its PWM, if it has one
 * @panel: may have a light on its own bus
 * @changes: woken when lcd_light_due() has moved
 * @level: as last set; written from any context
 * @on_level: the last that was not 0
 * @applied: the colour that the hardware was last given
 * @failed: its PWM or its GPIO line did not take @applied
 * @flash_end: until then it is lit, whatever @level is; or 0
 * @held: a private screen keeps it lit, whatever @level is
 */
struct lcd_light {
	struct led_classdev_mc device;
	struct mc_subled colours[3];
	struct gpio_desc *gpio;
	struct lcd_output dimmer;
	struct lcd_panel *panel;
	wait_queue_head_t *changes;
	unsigned int level;
	unsigned int on_level;
	u32 applied;
	bool failed;
	ktime_t flash_end;
	bool held;
};

int devm_lcd_light_init(struct device *dev, struct lcd_light *light, const char *name,
			struct lcd_panel *panel, wait_queue_head_t *changes);
bool lcd_light_is_on(const struct lcd_light *light);

/* For whoever has the hardware, which is usually the painter. */
void lcd_light_request(struct lcd_light *light, unsigned int requests, u32 flash_ms);
ktime_t lcd_light_due(const struct lcd_light *light);
int lcd_light_apply(struct lcd_light *light, bool force);
void lcd_light_extinguish(struct lcd_light *light);

#endif
