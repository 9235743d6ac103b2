// SPDX-License-Identifier: GPL-2.0
/* The PWM chip of the header, in /sys/class/pwm. */

#include "../base/files.h"
#include "board.h"
#include "pwm-chip.h"

/*
 * Returns the folder of the header's PWM chip, or NULL. It is found by its address where that is
 * known, since a Pi 5 has several, one of them for the fan.
 */
char *pwm_chip_find(void)
{
	static const char *const patterns[] = {
		"bus/platform/devices/*98000.pwm/pwm/pwmchip*",
		"bus/platform/devices/*20c000.pwm/pwm/pwmchip*",
	};
	char *chip = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(patterns) && !chip; i++)
		chip = first_match("/sys", patterns[i]);
	if (chip || board_is("", PI_5_CHIP))
		return chip;
	return first_match("/sys", "class/pwm/pwmchip*");
}

/* Frees the channel of that GPIO, if it is exported. Until then the driver cannot have it. */
void pwm_unexport(int gpio)
{
	const char *chip = pwm_chip_find();

	if (chip)
		write_value(chip, "unexport", "%d\n", gpio - FIRST_PWM_GPIO);
}
