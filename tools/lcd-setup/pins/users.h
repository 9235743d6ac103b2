/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_PINS_USERS_H
#define AUXLCD_LCD_SETUP_PINS_USERS_H

#include "../../common/display/pin-map.h"

/**
 * struct pin_users - the other hardware on the header
 * @map: what has each GPIO, as the subject of a sentence
 * @notes: lines for the user about what could not be checked, or NULL
 * @shares_i2c: the display is on the usual I2C bus, so that bus is no other user; set by the owner
 * @analogue_audio: the headphone socket is switched on
 */
struct pin_users {
	struct pin_map map;
	char *notes;
	bool shares_i2c;
	bool analogue_audio;
};

#endif
