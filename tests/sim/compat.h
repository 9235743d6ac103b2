/* SPDX-License-Identifier: GPL-2.0 */
/* The interfaces of providers, which only the test bench uses, in older kernels. */
#ifndef AUXLCD_SIM_COMPAT_H
#define AUXLCD_SIM_COMPAT_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/of.h>
#include <linux/pwm.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define GPIO_SETTER(name)	((void *)(name))
#else
#define GPIO_SETTER(name)	(name)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define of_overlay_fdt_apply(fdt, size, id, ...)	of_overlay_fdt_apply(fdt, size, id)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int count,
						  size_t private_size)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = count;
	return chip;
}
#endif

#endif
