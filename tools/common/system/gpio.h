/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_GPIO_H
#define AUXLCD_COMMON_SYSTEM_GPIO_H

#include <linux/types.h>

/* What line_holder() gives for a line of our driver's, and for one whose user has no name. */
#define DRIVER_CONSUMER	"auxlcd"
#define NAMELESS_HOLDER	"the kernel"

/* GPIO lines, over libgpiod 1.6 or 2. A failure leaves its cause in errno. */
struct gpiod_chip;
struct line;

enum line_mode { LINE_LOW, LINE_HIGH, LINE_PULLED_DOWN, LINE_PULLED_UP };

/* Opens a GPIO chip by its path. Returns NULL on a failure. */
struct gpiod_chip *chip_open(const char *path);

/* Opens the header's chip, found by its label since its number varies. Returns NULL if none. */
struct gpiod_chip *chip_open_header(void);

/* Returns the chip's label, which lasts until the next call. */
const char *chip_label(struct gpiod_chip *chip);

/* Returns who has a line, until the next call: "" if it is free, and NULL if the chip lacks it. */
const char *line_holder(struct gpiod_chip *chip, unsigned int offset);

/* Takes a line, without moving its pin. Returns NULL on a failure. */
struct line *line_request(struct gpiod_chip *chip, unsigned int offset);

/* Makes a line an output at a level, or an input with a pull. Returns 0 or -1. */
int line_set_mode(struct line *line, enum line_mode mode);

/* Returns a line's level, or -1. */
int line_get(struct line *line);

/* Gives a line back, so that the driver or another program can take it. */
void line_release(struct line *line);

#endif
