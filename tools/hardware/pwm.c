// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../common/clock.h"
#include "../common/files.h"
#include "../common/pinout.h"
#include "../common/signals.h"
#include "direct.h"

#define CHANNEL_0_GPIO	12
#define UDEV_TRIES	20
#define PI_5_CHIP	"brcm,bcm2712"

/* By its address where that is known: a Pi 5 has several, one of them for the fan. */
static char *find_chip(void)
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

static __noreturn void die_refused(const char *what)
{
	die("cannot %s PWM (%m): %s", what, errno == EBUSY ?
	    "another driver has that channel; if it is auxlcd, " UNLOAD :
	    "join the group gpio, or use sudo");
}

/* The driver cannot have a channel that is left exported. */
static void give_back(void *channel)
{
	write_value(channel, "../unexport", "%s\n", strrchr(channel, '/') + strlen("/pwm"));
}

struct pwm pwm_open_or_die(long gpio, unsigned int period_ns)
{
	long number = gpio - CHANNEL_0_GPIO;
	char *chip = find_chip();
	char *channel, *duty;

	if (!chip)
		die("there is no PWM: add dtoverlay=pwm,pin=%ld,func=4 to config.txt", gpio);

	channel = format("%s/pwm%ld", chip, number);
	if (access(channel, F_OK)) {
		at_end(give_back, channel);
		if (!write_value(chip, "export", "%ld\n", number))
			die_refused("export the");
	}

	/* udev takes a moment to hand the new files to their group. */
	duty = format("%s/duty_cycle", channel);
	for (unsigned int try = 0; try < UDEV_TRIES && access(duty, W_OK); try++)
		pause_or_die(0.05);
	free(duty);
	free(chip);

	/* A period may not be shorter than the duty cycle that is there. */
	if (!write_value(channel, "period", "%u\n", period_ns) &&
	    !(write_value(channel, "duty_cycle", "0\n") &&
	      write_value(channel, "period", "%u\n", period_ns)))
		die_refused("set up the");
	return (struct pwm){ channel, period_ns };
}

void pwm_set_or_die(const struct pwm *pwm, double percent_high)
{
	if (!write_value(pwm->channel, "duty_cycle", "%.0f\n",
			 pwm->period_ns * percent_high / 100) ||
	    !write_value(pwm->channel, "enable", "1\n"))
		die_refused("set the");
}
