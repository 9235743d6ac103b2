/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_USERS_H
#define AUXLCD_LCD_SETUP_PINS_USERS_H

#include "../../common/config/config-text.h"
#include "../../common/display/pin-map.h"

/**
 * struct pin_users - the other hardware on the header
 * @map: what has each GPIO, as the subject of a sentence
 * @shares_i2c: the display is on the usual I2C bus, so that bus is no other user; set by the owner
 * @analogue_audio: the headphone socket is switched on
 */
struct pin_users {
	struct pin_map map;
	bool shares_i2c;
	bool analogue_audio;
};

bool is_other_overlay(const char *name);
const char *user_under_filter(const char *user, const struct config_line *line);

#endif
