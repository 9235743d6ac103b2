/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_PIN_MAP_H
#define AUXLCD_COMMON_DISPLAY_PIN_MAP_H

#include "display.h"

/**
 * struct pin_map - who has the GPIOs of the header
 * @users: what has each, in words for the user; or NULL
 * @has_i2c_bus: a display has claimed the usual I2C bus, which further ones may share
 */
struct pin_map {
	const char *users[HEADER_GPIOS];
	bool has_i2c_bus;
};

void pin_map_add(struct pin_map *map, unsigned long gpios, const char *user);
const char *pin_map_claim(struct pin_map *map, const struct display_config *display);

#endif
