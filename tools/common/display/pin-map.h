/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_PIN_MAP_H
#define AUXLCD_COMMON_DISPLAY_PIN_MAP_H

#include "display.h"

/* What has each GPIO of the header, in words for the user; or NULL. */
struct pin_map {
	const char *users[HEADER_GPIOS];
};

void pin_map_add(struct pin_map *map, unsigned long gpios, const char *user);
const char *pin_map_claim(struct pin_map *map, const struct display_config *display);

#endif
