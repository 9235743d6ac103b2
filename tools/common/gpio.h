/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_GPIO_H
#define AUXLCD_TOOLS_GPIO_H

#include <linux/types.h>

#define DRIVER_CONSUMER	"auxlcd"
#define NAMELESS_HOLDER	"the kernel"

/* GPIO lines, over libgpiod 1.6 or 2. A failure leaves its cause in errno. */
struct gpiod_chip;
struct line;

enum line_mode { LINE_LOW, LINE_HIGH, LINE_PULLED_DOWN, LINE_PULLED_UP };

struct gpiod_chip *chip_open(const char *path);
struct gpiod_chip *chip_open_header(void);
const char *chip_label(struct gpiod_chip *chip);
const char *line_holder(struct gpiod_chip *chip, unsigned int offset);
struct line *line_request(struct gpiod_chip *chip, unsigned int offset);
int line_set_mode(struct line *line, enum line_mode mode);
int line_get(struct line *line);

#endif
