// SPDX-License-Identifier: GPL-2.0
/* Hardware PWM on GPIO 12 and 13, through /sys/class/pwm. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../common/base/clock.h"
#include "../../common/base/errors.h"
#include "../../common/base/files.h"
#include "../../common/base/signals.h"
#include "../../common/base/strutils.h"
#include "../../common/system/pwm-chip.h"
#include "../advice/reload.h"
#include "pwm.h"

#define UDEV_TRIES	20

static __noreturn void die_refused(const char *what)
{
	die("cannot %s PWM (%m): %s", what, errno == EBUSY ?
	    "another driver has that channel; if it is auxlcd, " HELD_ADVICE :
	    "join the group gpio, or use sudo");
}

/* The driver cannot have a channel that is left exported. */
static void give_back(void *channel)
{
	write_value(channel, "../unexport", "%s\n", strrchr(channel, '/') + strlen("/pwm"));
}

/* Returns whether that succeeded. A period may not be shorter than the duty cycle that is there. */
static bool set_period(const char *channel, unsigned int period_ns)
{
	if (write_value(channel, "period", "%u\n", period_ns))
		return true;
	if (!write_value(channel, "duty_cycle", "0\n"))
		return false;
	return write_value(channel, "period", "%u\n", period_ns);
}

/*
 * Sets up the channel of GPIO 12 or 13, and returns it. One that had to be exported is given back
 * when the program ends.
 */
struct pwm pwm_open_or_die(int gpio, unsigned int period_ns)
{
	int number = gpio - FIRST_PWM_GPIO;
	char *chip = pwm_chip_find();
	char *channel, *duty;

	if (!chip)
		die("there is no PWM: add dtoverlay=pwm,pin=%d,func=4 to config.txt", gpio);

	channel = format("%s/pwm%d", chip, number);
	if (access(channel, F_OK)) {
		at_end(give_back, channel);
		if (!write_value(chip, "export", "%d\n", number))
			die_refused("export the");
	}

	/* udev takes a moment to hand the new files to their group. */
	duty = format("%s/duty_cycle", channel);
	for (unsigned int try = 0; try < UDEV_TRIES && access(duty, W_OK); try++)
		pause_or_die(0.05);
	free(duty);
	free(chip);

	if (!set_period(channel, period_ns))
		die_refused("set up the");
	/* A channel keeps the polarity that another program left. Setting it needs a period. */
	if (!write_value(channel, "polarity", "normal\n"))
		die_refused("set up the");
	return (struct pwm){ channel, period_ns };
}

/* Runs the channel, with its pin high for that share of each period. */
void pwm_set_or_die(const struct pwm *pwm, double percent_high)
{
	double high_ns = pwm->period_ns * percent_high / 100;

	if (!write_value(pwm->channel, "duty_cycle", "%.0f\n", high_ns))
		die_refused("set the");
	if (!write_value(pwm->channel, "enable", "1\n"))
		die_refused("set the");
}
