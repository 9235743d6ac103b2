/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_BUS_I2C_NATIVE_H
#define AUXLCD_BUS_I2C_NATIVE_H

#include "bus.h"
#include "link.h"

/* An address and a row of 20. A run of 40 is reported to fail on some chip. */
#define NATIVE_QUEUE	23U

struct lcd_i2c_native {
	struct lcd_bus bus;
	struct lcd_link *link;
	u32 owed_ns;	/* before the next byte for the controller */
	bool in_run;	/* the rest of this transfer is data */
	int error;
	unsigned int queued;
	u8 queue[NATIVE_QUEUE];
};

void lcd_i2c_native_init(struct lcd_i2c_native *native, struct lcd_link *link);

#endif
