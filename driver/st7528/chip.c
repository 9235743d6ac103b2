// SPDX-License-Identifier: GPL-2.0
/* The ST7528's instructions, in the order and with the values that the AQM1696A needs. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/settings.h"
#include "chip.h"

#define COLUMN_LOW		0x00
#define COLUMN_HIGH		0x10
#define RESISTOR_RATIO		0x20
#define POWER			0x28
#define  POWER_BOOSTER		0x04
#define  POWER_REGULATOR	0x02
#define  POWER_FOLLOWER		0x01
#define MODE			0x38
#define  MODE_NORMAL		0x04
#define  MODE_PALETTE		0x05
#define FIRST_LINE		0x40
#define FIRST_COM		0x44
#define DUTY			0x48
#define BIAS_1_11		0x56
#define BOOST_3_TIMES		0x64
#define BOOST_5_TIMES		0x66
#define PALETTE			0x80
#define VOLUME			0x81
#define FRC_4_PWM_60		0x92
#define SEGMENTS		0xa0
#define  SEGMENTS_REVERSED	0x01
#define NO_ICON_ROW		0xa2
#define SHOW_MEMORY		0xa4
#define NOT_INVERTED		0xa6
#define SLEEP			0xa9
#define OSCILLATOR_ON		0xab
#define DISPLAY_OFF		0xae
#define DISPLAY_ON		0xaf
#define PAGE			0xb0
#define COMMONS			0xc0
#define  COMMONS_REVERSED	0x08
#define WAKE			0xe1
#define NOP			0xe3
#define NO_LINE_INVERSION	0xe4
#define END_MODIFY_READ		0xee

#define LEVELS			16
#define FRAMES			4
#define PULSE_PER_LEVEL		4

/*
 * With ratio 6, V0 is thought to be near 13.65 V * (1 - (63 - volume) / 210). These steps from
 * volume 45 then reach the ends of its rating, 11.8 and 13.2 V.
 */
#define VOLUME_STEPS_DOWN	10
#define VOLUME_STEPS_UP		11

#define RESET_MS		5
#define BOOST_MS		200
#define REGULATOR_MS		10

/* The datasheet's column for 2.7 V. */
const struct lcd_bus_timing st7528_timing = { .cycle_ns = 400, .high_ns = 180, .low_ns = 220 };

static void command(struct st7528 *chip, u8 byte)
{
	chip->bus->ops->write(chip->bus, 1, false, byte);
}

static void command_with(struct st7528 *chip, u8 byte, u8 argument)
{
	command(chip, byte);
	command(chip, argument);
}

static void select_chip(struct st7528 *chip)
{
	gpiod_set_value_cansleep(chip->select, 1);
}

/*
 * Moves the reset line and waits. The read makes sure that a posted write has reached the pin
 * before the wait starts.
 */
static void set_reset(struct st7528 *chip, bool active)
{
	gpiod_set_value_cansleep(chip->reset, active);
	gpiod_get_value_cansleep(chip->reset);
	msleep(RESET_MS);
}

/* Returns the chip's "electronic volume", which sets its voltage, for a contrast from 0 to 100. */
static u8 volume_of(const struct st7528 *chip, int contrast)
{
	int steps;

	if (contrast < CONTRAST_RATED)
		steps = VOLUME_STEPS_DOWN * contrast / CONTRAST_RATED - VOLUME_STEPS_DOWN;
	else
		steps = VOLUME_STEPS_UP * (contrast - CONTRAST_RATED) / (100 - CONTRAST_RATED);
	return clamp((int)chip->rated_volume + steps, 0, ST7528_VOLUME_MAX);
}

static void send_geometry_and_voltage(struct st7528 *chip)
{
	command_with(chip, MODE, MODE_NORMAL);
	command(chip, NO_ICON_ROW);
	command_with(chip, DUTY, ST7528_HEIGHT);
	command(chip, SEGMENTS | (chip->mirror_x ? SEGMENTS_REVERSED : 0));
	command(chip, COMMONS | (chip->mirror_y ? 0 : COMMONS_REVERSED));
	command_with(chip, FIRST_COM, chip->first_com);
	command_with(chip, FIRST_LINE, 0);

	command(chip, OSCILLATOR_ON);
	command(chip, RESISTOR_RATIO | chip->resistor_ratio);
	command_with(chip, VOLUME, chip->volume);
	command(chip, BIAS_1_11);
}

static void send_greys(struct st7528 *chip)
{
	command(chip, FRC_4_PWM_60);
	command_with(chip, MODE, MODE_PALETTE);
	for (unsigned int i = 0; i < LEVELS * FRAMES; i++)
		command_with(chip, PALETTE + i, i / FRAMES * PULSE_PER_LEVEL);
	command_with(chip, MODE, MODE_NORMAL);
	command(chip, SHOW_MEMORY);
	command(chip, NOT_INVERTED);
}

/*
 * Resets the chip, sets it up, and powers the glass in stages, so that the booster is never loaded
 * before it has charged. The display stays off.
 */
void st7528_power_up(struct st7528 *chip, unsigned int contrast)
{
	u8 power = POWER | (chip->booster ? POWER_BOOSTER : 0);

	set_reset(chip, true);
	set_reset(chip, false);

	chip->volume = volume_of(chip, contrast);
	chip->known_pages = 0;
	chip->on = false;
	select_chip(chip);
	command(chip, DISPLAY_OFF);
	send_geometry_and_voltage(chip);

	if (chip->booster) {
		command(chip, BOOST_3_TIMES);
		msleep(BOOST_MS);
		command(chip, power);
		command(chip, BOOST_5_TIMES);
		msleep(BOOST_MS);
	}
	command(chip, power | POWER_REGULATOR);
	msleep(REGULATOR_MS);
	command(chip, power | POWER_REGULATOR | POWER_FOLLOWER);
	send_greys(chip);
}

/*
 * Takes the voltage off the glass, which must not be left with a steady one, and puts the chip to
 * sleep.
 */
void st7528_power_down(struct st7528 *chip)
{
	select_chip(chip);
	command(chip, DISPLAY_OFF);
	command(chip, POWER);
	msleep(REGULATOR_MS);
	command(chip, SLEEP);
}

/*
 * Sends every setting again, but for those of the power circuit. The NOP completes a stray
 * instruction that lacks its second byte.
 */
void st7528_resend_settings(struct st7528 *chip)
{
	select_chip(chip);
	command(chip, NOP);
	send_geometry_and_voltage(chip);
	command(chip, WAKE);
	command(chip, NO_LINE_INVERSION);
	command(chip, END_MODIFY_READ);
	send_greys(chip);
	chip->on = false;
}

/*
 * Makes page @number of the chip's memory hold @page. It sends only the columns that differ, since
 * an address is three bytes, and a column four.
 */
void st7528_send_page(struct st7528 *chip, unsigned int number, const struct st7528_page *page)
{
	struct st7528_page *held = &chip->held[number];
	bool known = chip->known_pages & BIT(number);
	bool addressed = false;

	for (unsigned int x = 0; x < ST7528_WIDTH; x++) {
		if (known && !memcmp(held->columns[x], page->columns[x], ST7528_PLANES)) {
			addressed = false;
			continue;
		}
		if (!addressed) {
			select_chip(chip);
			command(chip, PAGE | number);
			command_with(chip, COLUMN_HIGH | x >> 4, COLUMN_LOW | (x & 0x0f));
			addressed = true;
		}
		for (unsigned int plane = 0; plane < ST7528_PLANES; plane++)
			chip->bus->ops->write(chip->bus, 1, true, page->columns[x][plane]);
	}
	*held = *page;
	chip->known_pages |= BIT(number);
}

/*
 * Sets the contrast and switches the display on, unless that is so. Call it once the memory is
 * filled.
 */
void st7528_show(struct st7528 *chip, unsigned int contrast)
{
	select_chip(chip);
	if (chip->volume != volume_of(chip, contrast))
		command_with(chip, VOLUME, volume_of(chip, contrast));
	if (!chip->on)
		command(chip, DISPLAY_ON);
	chip->volume = volume_of(chip, contrast);
	chip->on = true;
}

/*
 * Deselects the chip, which makes it deaf to noise between paints. Returns 0, or the bus's first
 * error since the last flush.
 */
int st7528_flush(struct st7528 *chip)
{
	gpiod_set_value_cansleep(chip->select, 0);
	return chip->bus->ops->flush(chip->bus);
}
