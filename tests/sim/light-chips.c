// SPDX-License-Identifier: GPL-2.0
/* Models of the chips behind colour backlights, as the modules wire them. */

#include "i2c.h"

#define PCA9633_SLEEP	0x10
#define PCA9633_WAKE_NS	500000

#define SN3193_BREATHE	0x20

static u8 pointer, registers[0x30];
static u64 awake;

static void power_on(void)
{
	memset(registers, 0, sizeof(registers));
	board_set_colour(0);
}

/* Returns whether that was a register's value. */
static bool take(unsigned int index, u8 byte)
{
	if (index)
		registers[pointer] = byte;
	else
		pointer = byte % sizeof(registers);
	return index;
}

static void show(u8 red, u8 green, u8 blue, u64 now)
{
	board_set_colour(red << 16 | green << 8 | blue);
	board_settle(now);
}

static void pca9633_power_on(void)
{
	power_on();
	registers[0] = PCA9633_SLEEP | 0x01;
}

/* Two bits of register 8 say whether an output is off, on, or follows its PWM. */
static u8 pca9633_output(unsigned int led)
{
	unsigned int mode = registers[8] >> 2 * led & 3;

	if (mode < 2)
		return mode ? 0xff : 0;
	return registers[0] & PCA9633_SLEEP ? 0 : registers[2 + led];
}

static void pca9633_write(unsigned int index, u8 byte, u64 now)
{
	bool asleep = registers[0] & PCA9633_SLEEP;

	if (!take(index, byte))
		return;
	if (asleep)
		awake = now + PCA9633_WAKE_NS;
	board_require(pointer < 2 || pointer > 7 || now >= awake, "PWM before the oscillator");
	show(pca9633_output(2), pca9633_output(1), pca9633_output(0), now);
}

/* There are 192 steps of current, and the first is not dark. */
static u8 sgm31323_output(unsigned int led)
{
	unsigned int steps = min_t(u8, registers[6 + led], 191) + 1;

	return registers[4] >> 2 * led & 3 ? steps * 255 / 192 : 0;
}

static void sgm31323_write(unsigned int index, u8 byte, u64 now)
{
	if (!take(index, byte))
		return;
	if (!pointer && byte == 0x07)
		power_on();
	show(sgm31323_output(0), sgm31323_output(1), sgm31323_output(2), now);
}

/* As another program may leave it. */
static void sn3193_breathe(void)
{
	power_on();
	registers[2] = SN3193_BREATHE;
}

/* New levels wait for a write to register 7. A light that breathes is shown at its darkest. */
static void sn3193_write(unsigned int index, u8 byte, u64 now)
{
	if (!take(index, byte))
		return;
	if (pointer == 0x2f || registers[0] != 0x20 || registers[2] & SN3193_BREATHE)
		show(0, 0, 0, now);
	else if (pointer == 7)
		show(registers[6], registers[5], registers[4], now);
}

/* The chip of DFRobot's V2.0, of which only the three levels are known. */
static void dfrobot_write(unsigned int index, u8 byte, u64 now)
{
	if (!take(index, byte))
		return;
	board_require(pointer >= 1 && pointer <= 3, "a register that is not known");
	show(registers[1], registers[2], registers[3], now);
}

static u8 pca9633_read(u64 now)
{
	return registers[pointer];
}

const struct i2c_chip sim_pca9633 = { "pca9633", pca9633_power_on, pca9633_write, pca9633_read };
const struct i2c_chip sim_sgm31323 = { "sgm31323", power_on, sgm31323_write };
const struct i2c_chip sim_sn3193 = { "sn3193", power_on, sn3193_write };
const struct i2c_chip sim_sn3193_breathing = { "sn3193-breathing", sn3193_breathe, sn3193_write };
const struct i2c_chip sim_dfrobot_v2 = { "dfrobot-v2", power_on, dfrobot_write };
