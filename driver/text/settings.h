/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TEXT_SETTINGS_H
#define AUXLCD_TEXT_SETTINGS_H

#include "rom.h"

enum lcd_charset { CHARSET_UTF8, CHARSET_RAW, CHARSET_LATIN1 };
enum lcd_overflow { OVERFLOW_CUT, OVERFLOW_WRAP, OVERFLOW_MARQUEE };

/* The contrast at which every panel has its rated voltage. */
#define CONTRAST_RATED	76
#define LABEL_MAX	32

/* What the writable attributes hold: indices into an array of u32. */
enum lcd_setting {
	SETTING_CHARSET,
	SETTING_ROM,
	SETTING_OVERFLOW,
	SETTING_MARQUEE_MS,
	SETTING_SCROLL,
	SETTING_REFRESH_S,
	SETTING_CLOCK_KHZ,
	SETTING_CONTRAST,
	SETTING_FLASH_MS,
	SETTINGS
};

/* Only a character module has these, and only some displays have the optional ones. */
#define CHARACTER_SETTINGS	BIT(SETTING_CLOCK_KHZ)
#define OPTIONAL_SETTINGS	(CHARACTER_SETTINGS | BIT(SETTING_CONTRAST))

/* A setting's names and values. One whose greatest value is 1 is a flag in the device tree. */
struct lcd_setting_rule {
	const char *name;		/* of the attribute, and of the overlays' parameter */
	const char *property;
	u32 min;
	u32 max;
	u32 initial;
	const char *const *choices;	/* names for the values, in place of a range; or NULL */
};

extern const struct lcd_setting_rule lcd_settings[SETTINGS];

#endif
