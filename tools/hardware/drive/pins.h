/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_DRIVE_PINS_H
#define AUXLCD_HARDWARE_DRIVE_PINS_H

#include "../../../driver/bus/bus.h"
#include "../../common/system/gpio.h"
#include "target.h"

/**
 * struct pins - a module's lines on the header. It starts zeroed.
 * @bus: what the driver's controller code drives
 * @ops: of @bus
 * @chip: the GPIO chip, once it is open
 * @lines: of each signal, or NULL if it is not taken
 * @modes: what each line was last set to
 * @read_bias: the pull on the data lines while the module is read
 * @before_strobe: a time just before E last rose, on the clock of now_ns()
 * @last_strobe: one just after E last fell
 * @next_strobe: the earliest at which E may rise again
 */
struct pins {
	struct lcd_bus bus;
	struct lcd_bus_ops ops;
	struct gpiod_chip *chip;
	struct line *lines[SIGNALS];
	enum line_mode modes[SIGNALS];
	enum line_mode read_bias;
	u64 before_strobe;
	u64 last_strobe;
	u64 next_strobe;
};

bool pin_is_the_drivers_or_die(struct pins *pins, const struct target *target, enum signal signal);
void pins_take_or_die(struct pins *pins, const struct target *target, unsigned int signals);
void pin_set_or_die(struct pins *pins, enum signal signal, enum line_mode mode);
void pin_drive_or_die(struct pins *pins, enum signal signal, bool high);
bool pin_get_or_die(const struct pins *pins, enum signal signal);
void pins_set_data_or_die(struct pins *pins, enum line_mode mode);
struct lcd_bus *pins_bus_or_die(struct pins *pins, const struct target *target);
void pins_allow_reads(struct pins *pins, enum line_mode bias);

#endif
