// SPDX-License-Identifier: GPL-2.0
/* The backlight: an LED class device that the escapes also drive. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/property.h>

#include "light.h"
#include "panel.h"

static unsigned int wanted_level(const struct lcd_light *light)
{
	if (READ_ONCE(light->flash_end) || READ_ONCE(light->held))
		return READ_ONCE(light->on_level);
	return READ_ONCE(light->level);
}

/* Returns whether the light is on, for whatever reason. One that cannot be switched always is. */
bool lcd_light_is_on(const struct lcd_light *light)
{
	return !light->device.led_cdev.max_brightness || wanted_level(light);
}

/*
 * Returns the light's colour at @level, as 0xRRGGBB. Red, green or blue that is there at all stays
 * so at the lowest level.
 */
static u32 colour_at(const struct lcd_light *light, unsigned int level)
{
	unsigned int most = light->device.led_cdev.max_brightness;
	u32 colour = 0;

	for (size_t i = 0; most && i < ARRAY_SIZE(light->colours); i++) {
		unsigned int share = min(READ_ONCE(light->colours[i].intensity), most);
		unsigned int value = DIV_ROUND_CLOSEST(level * share, most);

		if (!value && level && share)
			value = 1;
		colour = colour << 8 | value;
	}
	return colour;
}

static bool is_applied(const struct lcd_light *light, unsigned int level)
{
	return colour_at(light, level) == light->applied;
}

/*
 * Sets the hardware to @level. Returns an error only from a light on the panel's own bus, which
 * fails the paint. A PWM or a GPIO line that fails is tried again at the next paint.
 */
static int drive(struct lcd_light *light, unsigned int level)
{
	int ret = lcd_pwm_set(&light->dimmer, level, light->device.led_cdev.max_brightness);
	struct lcd_panel *panel = light->panel;
	unsigned long on = !!level;

	/* Of the calls that set a line, only this one reports errors on every kernel. */
	if (!ret && light->gpio)
		ret = gpiod_set_array_value_cansleep(1, &light->gpio, NULL, &on);
	if (ret)
		lcd_output_failed(&light->dimmer, ret);
	light->applied = colour_at(light, level);
	light->failed = ret;

	if (!panel->ops->set_light)
		return 0;
	return panel->ops->set_light(panel, light->applied);
}

/* Returns when lcd_light_apply() next has something to do, or KTIME_MAX for never. */
ktime_t lcd_light_due(const struct lcd_light *light)
{
	if (!is_applied(light, wanted_level(light)))
		return 0;
	return light->flash_end ?: KTIME_MAX;
}

/*
 * Ends a flash whose time is up, and sets the hardware if it is not as wanted, or if @force.
 * Returns 0, or a negative errno from the panel's bus.
 */
int lcd_light_apply(struct lcd_light *light, bool force)
{
	unsigned int level;

	if (light->flash_end <= ktime_get())
		WRITE_ONCE(light->flash_end, 0);
	level = wanted_level(light);
	if (force || light->failed || !is_applied(light, level))
		return drive(light, level);
	return 0;
}

/* Switches the hardware off, and keeps the level that was set. */
void lcd_light_extinguish(struct lcd_light *light)
{
	drive(light, 0);
}

/* Notes a new level, and wakes the painter to apply it. Triggers call this in atomic context. */
static void brightness_set(struct led_classdev *led, enum led_brightness level)
{
	struct lcd_light *light = container_of(led, struct lcd_light, device.led_cdev);

	WRITE_ONCE(light->level, level);
	if (level)
		WRITE_ONCE(light->on_level, level);
	wake_up(light->changes);
}

/*
 * Takes in the light's escapes from the mask @requests. lcd_light_apply() then sets the hardware.
 */
void lcd_light_request(struct lcd_light *light, unsigned int requests, u32 flash_ms)
{
	struct led_classdev *led = &light->device.led_cdev;

	if (!led->max_brightness)
		return;

	if (requests & (REQUEST_LIGHT_ON | REQUEST_LIGHT_OFF)) {
		led_trigger_remove(led);
		if (requests & REQUEST_LIGHT_ON)
			led_set_brightness(led, READ_ONCE(light->on_level));
		else
			led_set_brightness(led, 0);
	}
	if (requests & REQUEST_LIGHT_FLASH)
		WRITE_ONCE(light->flash_end, ktime_add_ms(ktime_get(), flash_ms));
	WRITE_ONCE(light->held, requests & REQUEST_LIGHT_HOLD);
}

/*
 * Disables the LED's attributes. Otherwise a trigger that is set while the LED is being
 * unregistered outlives it.
 */
static void lock_out_users(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
}

static void put_colour_class(void *unused)
{
	symbol_put(devm_led_classdev_multicolor_register_ext);
}

/*
 * Registers the LED, with its colours if it has any. Their class is a kernel module of its own,
 * which a plain display must not need.
 */
static int register_led(struct device *dev, struct lcd_light *light)
{
	static const unsigned int ids[] = {
		LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE
	};
	typeof(devm_led_classdev_multicolor_register_ext) *register_colours;
	struct led_classdev *led = &light->device.led_cdev;
	int ret;

	for (size_t i = 0; i < ARRAY_SIZE(ids); i++) {
		light->colours[i].color_index = ids[i];
		light->colours[i].intensity = led->max_brightness;
	}
	if (!light->panel->light_has_colour)
		return devm_led_classdev_register(dev, led);

	register_colours = symbol_request(devm_led_classdev_multicolor_register_ext);
	if (!register_colours) {
		dev_warn(dev, "the backlight stays white: the kernel lacks led-class-multicolor\n");
		return devm_led_classdev_register(dev, led);
	}

	ret = devm_add_action_or_reset(dev, put_colour_class, NULL);
	if (ret)
		return ret;

	light->device.subled_info = light->colours;
	light->device.num_colors = ARRAY_SIZE(light->colours);
	return register_colours(dev, &light->device, NULL);
}

/*
 * Finds the display's backlight, on a PWM, a GPIO line or the panel's bus, and registers it as the
 * LED "@name::backlight". Returns 0, also if there is no backlight, or a negative errno.
 */
int devm_lcd_light_init(struct device *dev, struct lcd_light *light, const char *name,
			struct lcd_panel *panel, wait_queue_head_t *changes)
{
	bool starts_on = !device_property_read_bool(dev, "auxlcd,backlight-off");
	struct led_classdev *led = &light->device.led_cdev;
	int ret;

	light->panel = panel;
	light->changes = changes;
	ret = devm_lcd_pwm_get(dev, "backlight", &light->dimmer);
	if (ret)
		return ret;

	light->gpio = devm_gpiod_get_optional(dev, "backlight",
					      starts_on ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio)) {
		/* Also if it is deferred, as it is for a line that the chip lacks. */
		dev_err(dev, "backlight-gpios must name one free line (%pe)\n", light->gpio);
		return PTR_ERR(light->gpio);
	}
	gpiod_set_consumer_name(light->gpio, KBUILD_MODNAME);
	if (!light->dimmer.pwm && !light->gpio && !panel->ops->set_light)
		return 0;

	led->name = devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", name);
	if (!led->name)
		return -ENOMEM;

	led->max_brightness = light->dimmer.pwm || panel->light_dims ? LED_FULL : LED_ON;
	led->brightness = starts_on ? led->max_brightness : LED_OFF;
	/*
	 * There is no brightness_get(). The LED core takes its answer for the level that was
	 * set, and sets that again with the next colour, so a flash would stay on for good.
	 */
	led->brightness_set = brightness_set;
	led->flags = LED_RETAIN_AT_SHUTDOWN;
	light->level = led->brightness;
	light->on_level = led->max_brightness;
	/* Not left to the first paint, since a backpack would be lit while its panel starts. */
	if (!starts_on)
		lcd_light_extinguish(light);

	ret = register_led(dev, light);
	if (ret)
		return ret;
	return devm_add_action_or_reset(dev, lock_out_users, led);
}
