// SPDX-License-Identifier: GPL-2.0
/* An optional PWM output, described by a child node: the backlight, or the contrast. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "../compat.h"
#include "pwm.h"

/*
 * Fills @output with the PWM of the child node @name. Returns 0, also if there is no such node, or
 * a negative errno.
 */
int devm_lcd_pwm_get(struct device *dev, const char *name, struct lcd_output *output)
{
	struct fwnode_handle *child = device_get_named_child_node(dev, name);
	struct pwm_device *pwm;
	struct pwm_state state;

	output->dev = dev;
	output->name = name;
	if (!child)
		return 0;

	pwm = devm_fwnode_pwm_get(dev, child, NULL);
	output->active_low = fwnode_property_read_bool(child, "active-low");
	fwnode_handle_put(child);
	if (IS_ERR(pwm))
		return dev_err_probe(dev, PTR_ERR(pwm), "%s: pwms must name a free channel\n",
				     name);

	pwm_init_state(pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "%s: pwms must give a period above 0\n", name);

	output->pwm = pwm;
	return 0;
}

/* Logs the first failure of @output. That is all, since the text matters more than its light. */
void lcd_output_failed(struct lcd_output *output, int error)
{
	if (!output->failure_logged)
		dev_err(output->dev, "cannot set the %s (%pe); the text goes on\n", output->name,
			ERR_PTR(error));
	output->failure_logged = true;
}

/*
 * Sets the duty cycle of @output to @level out of @max. Returns 0, also if it has no PWM, or a
 * negative errno. The PWM stays enabled at level 0, since a disabled one may rest at either level.
 */
int lcd_pwm_set(struct lcd_output *output, unsigned int level, unsigned int max)
{
	struct pwm_state state;
	int ret;

	if (!output->pwm)
		return 0;

	if (output->active_low)
		level = max - level;

	pwm_init_state(output->pwm, &state);
	state.enabled = true;
	pwm_set_relative_duty_cycle(&state, level, max);
	ret = pwm_apply_might_sleep(output->pwm, &state);
	if (ret)
		lcd_output_failed(output, ret);
	return ret;
}
