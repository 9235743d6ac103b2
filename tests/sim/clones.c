// SPDX-License-Identifier: GPL-2.0
/* Where the AiP31068, the ST7032 and the WS0010 differ from the HD44780, by their datasheets. */

#include "clones.h"

#define CLEAR			0x01
#define DISPLAY_ON		0x0c

/* At 350 kHz, its slowest. */
#define ST7032_BYTE_NS		28600
#define ST7032_HOME_NS		1173000
#define ST7032_SETTLE_NS	200000000

#define WS0010_POWER_ON_NS	500000000
#define WS0010_CLEAR_NS		6200000
#define WS0010_SYNC_NIBBLES	5

void clone_power_on(struct hd44780_model *chip, u64 now)
{
	if (chip->kind != CONTROLLER_HD44780)
		chip->wakes_due = 0;
	if (chip->kind == CONTROLLER_ST7032)
		chip->contrast = 32;
	if (chip->kind == CONTROLLER_WS0010) {
		chip->busy_until = now + WS0010_POWER_ON_NS;
		chip->backwards = true;
	}
}

static bool is_function_set(u8 byte)
{
	return byte >> 5 == 1;
}

static bool st7032_command(struct hd44780_model *chip, u8 byte)
{
	if (is_function_set(byte)) {
		port_require(&chip->port, (byte & 0x0c) != 0x0c, "double height with two lines");
		chip->extended = byte & 0x01;
		chip->two_lines = byte & 0x08;
		return true;
	}
	if (!chip->extended || byte & 0x80 || byte < 0x10)
		return false;

	switch (byte >> 4) {
	case 5:
		chip->booster = byte & 0x04;
		chip->contrast = (byte & 0x03) << 4 | (chip->contrast & 0x0f);
		break;
	case 6:
		chip->follower = byte & 0x08;
		break;
	case 7:
		chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
		break;
	}
	return true;
}

/*
 * A function set counts at the start, and with or just after a change of the bus's width. Its font
 * table counts only while the display is off.
 */
static bool ws0010_command(struct hd44780_model *chip, u8 byte)
{
	bool new_width = is_function_set(byte) && chip->four_bits == !!(byte & 0x10);

	if (is_function_set(byte)) {
		if (chip->function_locked && !new_width)
			return true;
		if (!chip->display)
			chip->font = byte & 0x03;
		chip->function_locked = !new_width;
		return false;
	}
	if ((byte & 0xf3) != 0x13)
		return false;
	chip->graphic = byte & 0x08;
	chip->converter_off = !(byte & 0x04);
	return true;
}

bool clone_command(struct hd44780_model *chip, u8 byte)
{
	if (chip->kind == CONTROLLER_ST7032)
		return st7032_command(chip, byte);
	return chip->kind == CONTROLLER_WS0010 && ws0010_command(chip, byte);
}

/* Five nibbles of zero bring a WS0010 back to where it waits for a function set. */
bool clone_strobe(struct hd44780_model *chip, bool rs, u8 data)
{
	chip->zero_nibbles = rs || data >> 4 ? 0 : chip->zero_nibbles + 1;
	if (chip->kind != CONTROLLER_WS0010 || chip->zero_nibbles < WS0010_SYNC_NIBBLES)
		return false;

	chip->four_bits = false;
	chip->second_nibble = false;
	chip->function_locked = false;
	return true;
}

/* After a byte has been executed, and timed as an HD44780's. */
void clone_note_time(struct hd44780_model *chip, u64 now, bool rs, u8 byte)
{
	bool clears = !rs && byte == CLEAR;
	bool switches_on = !rs && (byte & 0xfc) == DISPLAY_ON;

	if (chip->kind == CONTROLLER_WS0010)
		chip->busy_until = now + (clears ? WS0010_CLEAR_NS : 0);
	if (chip->kind != CONTROLLER_ST7032)
		return;

	chip->busy_until = now + (!rs && byte < 0x04 ? ST7032_HOME_NS : ST7032_BYTE_NS);
	if (chip->follower && !chip->voltage_stable)
		chip->voltage_stable = now + ST7032_SETTLE_NS;
	if (clears || switches_on)
		port_require(&chip->port, now >= chip->voltage_stable, "start before voltage");
}

bool clone_is_dark(const struct hd44780_model *chip)
{
	if (chip->kind == CONTROLLER_ST7032)
		return !chip->booster || !chip->follower;
	return chip->graphic || chip->converter_off;
}
