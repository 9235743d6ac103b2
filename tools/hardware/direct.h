/* SPDX-License-Identifier: GPL-2.0 */
/* A character module that a tool drives itself, without the driver. A failure ends the program. */
#ifndef AUXLCD_TOOLS_DIRECT_H
#define AUXLCD_TOOLS_DIRECT_H

#include "../../driver/bus/light-chips.h"
#include "../../driver/hd44780/paint.h"
#include "../common/cli.h"
#include "../common/gpio.h"
#include "dialog.h"
#include "target.h"

#define UNLOAD	"run \"sudo rmmod auxlcd\" first, and \"sudo modprobe auxlcd\" afterwards"

/* Its lines on the header. */
struct pins {
	struct lcd_bus bus;
	struct lcd_bus_ops ops;
	struct gpiod_chip *chip;
	struct line *lines[SIGNALS];
	enum line_mode modes[SIGNALS];
	enum line_mode read_bias;
	u64 before_strobe;	/* E was high only between this and the next */
	u64 last_strobe;
	u64 next_strobe;
};

bool pin_is_the_drivers(struct pins *pins, const struct wiring *wiring, enum signal signal);
void pins_take_or_die(struct pins *pins, const struct wiring *wiring, unsigned int signals);
void pin_set(struct pins *pins, enum signal signal, enum line_mode mode);
bool pin_get(const struct pins *pins, enum signal signal);
void pins_set_data(struct pins *pins, enum line_mode mode);
struct lcd_bus *pins_bus_or_die(struct pins *pins, const struct wiring *wiring);
void pins_allow_reads(struct pins *pins, enum line_mode bias);
unsigned int diagnose_or_die(struct pins *pins, const struct wiring *wiring);

struct i2c_chip {
	struct lcd_link link;	/* without ops until it is opened */
	int fd;
	unsigned int longest;
};

struct i2c {
	struct i2c_chip display;
	struct i2c_chip light;
	const struct lcd_lamp *lamp;	/* NULL if the light has no chip of its own */
	union hd44780_i2c_bus storage;
	struct lcd_bus *bus;
};

enum presence { ABSENT, ANSWERS, HELD_BY_DRIVER };

enum presence i2c_presence(const struct wiring *wiring, long address);
struct lcd_bus *i2c_bus_or_die(struct i2c *i2c, const struct wiring *wiring);
void i2c_set_light_or_die(struct i2c *i2c, double percent);

/* One channel of /sys/class/pwm. It is given back when the program ends. */
struct pwm {
	char *channel;
	unsigned int period_ns;
};

struct pwm pwm_open_or_die(long gpio, unsigned int period_ns);
void pwm_set_or_die(const struct pwm *pwm, double percent_high);

/* The driver's own terminal and painter, on one of the two buses. */
struct direct {
	struct pins pins;
	struct i2c i2c;
	struct hd44780_painter painter;
	struct lcd_screen *screen;
	struct lcd_frame *frame;
};

void direct_open_or_die(struct direct *direct, const struct wiring *wiring);
void direct_write_or_die(struct direct *direct, const char *text);
__noreturn void die_of_bus(int error);
bool direct_write(struct direct *direct, const char *text);
void say_how_to_reload(void);

#endif
