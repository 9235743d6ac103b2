/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_SIM_BOARD_H
#define AUXLCD_SIM_BOARD_H

#include <linux/debugfs.h>
#include <linux/mutex.h>
#include <linux/of.h>

#include "glass.h"
#include "st7528.h"

#define HEADER_LINES	54
#define SEATS		3

/* The wires that a panel can be joined to. A negative number is none. */
enum {
	NET_GPIO	= 0,	/* the simulated GPIO chip */
	NET_SOC		= 100,	/* the Pi's own GPIO block */
	NET_BACKPACK	= 200,	/* an expander's port, and then its second */
	NET_LIT		= 216,	/* high unless board.colour is black */
	NETS,
};

/* On the graphic panel, RS is A0 and E2 is CSB. */
enum pin { PIN_RS, PIN_RW, PIN_E, PIN_E2, PIN_LIGHT, PIN_DB0, PIN_RESET = PIN_DB0 + 8, PINS };

/* A panel with its wires. The masks are of pins. */
struct seat {
	struct glass glass;
	bool graphic;
	struct st7528_model st7528;
	int nets[PINS];
	u16 pins[NETS];
	unsigned int driven;
	unsigned int levels;
	unsigned int stuck_low;
	unsigned int stuck_high;
	unsigned int open;
	unsigned int shorted;	/* to each other, where low wins */
	bool light;
	unsigned int light_changes;
};

struct board {
	struct mutex lock;	/* guards the rest, and the state of each chip */
	struct seat seats[SEATS + 1];	/* up to the first that has no rows */
	bool level[NETS];
	bool driven[NETS];
	u32 colour;	/* of a backlight that has colours, as 0xRRGGBB */
	u8 iocon;	/* of an MCP23008 or MCP23017 */
	struct dentry *debugfs;
};

extern struct board board;

/* board_lock() also brings the board up to date with the Pi's GPIO block. */
void board_lock(void);
void board_unlock(void);
void board_set(unsigned int net, bool driven, bool level);
void board_settle(u64 now);
void board_set_colour(u32 colour);
void board_require(bool condition, const char *breach);
unsigned long board_read(unsigned int first, unsigned long mask, u64 now);
void seat_connect(struct seat *seat);
void seat_power_on(struct seat *seat);

/* The parts of the module. */
int sim_gpio_add(struct device *dev);
int sim_pwm_add(struct device *dev);
int sim_pwm_turn(struct device *dev, bool on);
int sim_i2c_add(struct device *dev);
int sim_i2c_turn(struct device *dev, bool on);
int sim_tap_add(struct device *dev);
void sim_tap_replay(void);
void sim_report_add(void);
void sim_control_add(struct dentry *dir, struct seat *seat);

#endif
