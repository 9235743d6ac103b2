/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_PWM_CHIP_H
#define AUXLCD_COMMON_SYSTEM_PWM_CHIP_H

/* Channels 0 and 1 are on this GPIO and the next. */
#define FIRST_PWM_GPIO	12

char *pwm_chip_find(void);
void pwm_unexport(int gpio);

#endif
