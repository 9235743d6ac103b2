/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_SIM_I2C_H
#define AUXLCD_SIM_I2C_H

#include "board.h"

/*
 * A model of an I2C chip. @index counts the bytes of a message, and @stop follows one that was
 * written whole. @read and @stop may be NULL.
 */
struct i2c_chip {
	const char *name;
	void (*power_on)(void);
	void (*write)(unsigned int index, u8 byte, u64 now);
	u8 (*read)(u64 now);
	void (*stop)(void);
};

extern const struct i2c_chip sim_pcf8574, sim_mcp23008, sim_mcp23017;
extern const struct i2c_chip sim_pca9633, sim_sgm31323, sim_sn3193, sim_sn3193_breathing;
extern const struct i2c_chip sim_dfrobot_v2;
extern u32 sim_pressed_keys;
extern u32 sim_collisions;	/* states of a PCF8574 that hold low what its module drives */
extern bool sim_base_reads_high;	/* a PNP or a FET is in the place of the light's NPN */

#endif
