// SPDX-License-Identifier: GPL-2.0
/* Two PWM channels. A file for each gives the share of time that it is high, in percent. */

#include <linux/device.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "board.h"
#include "compat.h"

static u32 percent[2];
static u32 changes[2];
static bool broken;

static int apply(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	u32 high = state->enabled ? pwm_get_relative_duty_cycle(state, 100) : 0;

	if (broken)
		return -EINVAL;
	if (state->polarity == PWM_POLARITY_INVERSED)
		high = 100 - high;
	changes[pwm->hwpwm] += high != percent[pwm->hwpwm];
	percent[pwm->hwpwm] = high;
	return 0;
}

static const struct pwm_ops ops = { .apply = apply };

static int probe(struct platform_device *pdev)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(&pdev->dev, ARRAY_SIZE(percent), 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &ops;
	return devm_pwmchip_add(&pdev->dev, chip);
}

/*
 * As on a Pi, a driver gives the chip. So a display that waits for it is probed again when it
 * comes, and one that uses it is unbound when it goes.
 */
static struct platform_driver driver = { .probe = probe, .driver.name = "sim.pwm" };

int sim_pwm_add(struct device *dev)
{
	debugfs_create_u32("pwm0", 0444, board.debugfs, &percent[0]);
	debugfs_create_u32("pwm1", 0444, board.debugfs, &percent[1]);
	debugfs_create_u32("pwm0_changes", 0644, board.debugfs, &changes[0]);
	debugfs_create_u32("pwm1_changes", 0644, board.debugfs, &changes[1]);
	debugfs_create_bool("pwm_broken", 0644, board.debugfs, &broken);
	return platform_driver_register(&driver);
}

int sim_pwm_turn(struct device *dev, bool on)
{
	const struct platform_device_info info = {
		.name = driver.driver.name,
		.id = PLATFORM_DEVID_NONE,
		.fwnode = dev_fwnode(dev),
		/* The probe then does not wait for a controller of the node's pin groups. */
		.of_node_reused = true,
	};
	static struct platform_device *pdev;

	if (!on) {
		platform_device_unregister(pdev);
		return 0;
	}
	pdev = platform_device_register_full(&info);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	/* Most tests have told the bus to bind nothing by itself. */
	return device_attach(&pdev->dev) > 0 ? 0 : -ENODEV;
}
