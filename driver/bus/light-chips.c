// SPDX-License-Identifier: GPL-2.0
/*
 * The chips behind colour backlights. None is ever reset, which would blink the light.
 *
 * The kernel's own LED drivers are not used, because the kernels of Raspberry Pi OS and Debian are
 * built without most of them, and they would not set a chip up again after a power cut.
 */

#include <linux/kernel.h>

#include "light-chips.h"

#define PCA9633_MODE1		0x00
#define PCA9633_MODE2		0x01
#define PCA9633_PWM(led)	(0x02 + (led))
#define PCA9633_LEDOUT		0x08
#define  PCA9633_EACH_BY_PWM	0xaa
#define PCA9633_WAKE_NS		500000

#define SGM31323_CHANNELS	0x04
#define  SGM31323_ON(led)	BIT(2 * (led))
#define SGM31323_CURRENT(led)	(0x06 + (led))
#define  SGM31323_STEPS		192

#define SN3193_SHUTDOWN		0x00
#define  SN3193_RUN		0x20
#define SN3193_MODE		0x02
#define  SN3193_STEADY		0x00
#define SN3193_CURRENT		0x03
#define  SN3193_10_MA		0x04
#define SN3193_PWM(led)		(0x04 + (led))
#define SN3193_UPDATE		0x07

#define DFROBOT_RED		0x01
#define DFROBOT_GREEN		0x02
#define DFROBOT_BLUE		0x03

static int pca9633_set(struct lcd_link *link, u8 red, u8 green, u8 blue)
{
	static const struct lcd_register awake = { PCA9633_MODE1, 0 };
	const struct lcd_register registers[] = {
		{ PCA9633_MODE2, 0 }, { PCA9633_PWM(2), red }, { PCA9633_PWM(1), green },
		{ PCA9633_PWM(0), blue }, { PCA9633_LEDOUT, PCA9633_EACH_BY_PWM },
	};
	int ret = lcd_link_set(link, &awake, 1);

	if (ret)
		return ret;
	link->ops->sleep(PCA9633_WAKE_NS);
	return lcd_link_set(link, registers, ARRAY_SIZE(registers));
}

/* Sets the three currents. The chip's lowest step still glows, so a dark LED is switched off. */
static int sgm31323_set(struct lcd_link *link, u8 red, u8 green, u8 blue)
{
	const struct lcd_register registers[] = {
		{ SGM31323_CURRENT(0), red * SGM31323_STEPS / 256 },
		{ SGM31323_CURRENT(1), green * SGM31323_STEPS / 256 },
		{ SGM31323_CURRENT(2), blue * SGM31323_STEPS / 256 },
		{ SGM31323_CHANNELS, (red ? SGM31323_ON(0) : 0) | (green ? SGM31323_ON(1) : 0) |
				     (blue ? SGM31323_ON(2) : 0) },
	};

	return lcd_link_set(link, registers, ARRAY_SIZE(registers));
}

/* Sets the three levels, at the lower of the two currents that makers' libraries use. */
static int sn3193_set(struct lcd_link *link, u8 red, u8 green, u8 blue)
{
	const struct lcd_register registers[] = {
		{ SN3193_CURRENT, SN3193_10_MA }, { SN3193_SHUTDOWN, SN3193_RUN },
		{ SN3193_MODE, SN3193_STEADY },
		{ SN3193_PWM(2), red }, { SN3193_PWM(1), green }, { SN3193_PWM(0), blue },
		{ SN3193_UPDATE, 0 },
	};

	return lcd_link_set(link, registers, ARRAY_SIZE(registers));
}

/* DFRobot does not name the chip of its RGB V2.0. It needs no setting up. */
static int dfrobot_v2_set(struct lcd_link *link, u8 red, u8 green, u8 blue)
{
	const struct lcd_register registers[] = {
		{ DFROBOT_RED, red }, { DFROBOT_GREEN, green }, { DFROBOT_BLUE, blue },
	};

	return lcd_link_set(link, registers, ARRAY_SIZE(registers));
}

static const struct lcd_light_chip chips[] = {
	{ .name = "pca9633", .address = 0x62, .other_address = 0x60, .set = pca9633_set },
	{ .name = "sgm31323", .address = 0x30, .set = sgm31323_set },
	{ .name = "sn3193", .address = 0x6b, .set = sn3193_set },
	{ .name = "dfrobot-v2", .address = 0x2d, .set = dfrobot_v2_set },
};

/* Returns a row of the table of chips, or NULL past the last. */
const struct lcd_light_chip *lcd_light_chip_at(unsigned int index)
{
	return index < ARRAY_SIZE(chips) ? &chips[index] : NULL;
}

/* Returns a value of the parameter "light": "none", then each chip's name, and then NULL. */
const char *lcd_light_choice(unsigned int index)
{
	if (!index)
		return "none";
	return index <= ARRAY_SIZE(chips) ? chips[index - 1].name : NULL;
}

/* Returns the chip that lcd_light_choice() names at @index, or NULL for none. */
const struct lcd_light_chip *lcd_light_chosen(unsigned int index)
{
	return index ? lcd_light_chip_at(index - 1) : NULL;
}
