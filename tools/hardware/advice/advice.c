// SPDX-License-Identifier: GPL-2.0
/* What to check when a display shows the wrong thing, for each kind of module. */

#include "advice.h"

#define DATA_ORDER	"Check the order of DB4 to DB7, and each of them with --walk."
#define SLOW_CLOCK	"The controller may be a slow one: trying again with clock_khz=100."
#define SHORT_WIRES	"Use shorter wires, and a ground wire that runs beside them."
#define CONTROL_LINES	"Check E and RS with --walk, and that the data lines are on pins 11 to 14."
#define WEAK_LEVELS	"The Pi's 3.3 V may be too little for this module: try a 74HCT buffer."
#define FOUR_WIRES	"Check the four wires, GND, VCC, SDA and SCL, against --wiring."
#define WHICH_WIRING	"Backpacks are wired in several ways: \"lcd-bringup i2c\" finds out which."
#define WHICH_MODULE	"It may be another kind of module: \"lcd-bringup i2c\" finds out which."
#define SOLDER_JOINTS	"Look for a dry or bridged joint among the sixteen pins of the backpack."
#define SEARCH		"\"lcd-bringup i2c\" looks further, or try another module"
#define LIGHT_CHIP	"check that light= names its chip, which \"lcd-bringup i2c\" finds"

static const struct advice bare_lcd = {
	.steps[SIGHT_NOTHING] = {
		"Turn the contrast potentiometer slowly through its whole range.",
		"Measure 5 V between VDD and VSS at the module, the right way round.",
		"Join V0 to ground. No boxes even then means no power, or a dead module.",
	},
	.steps[SIGHT_BOXES] = {
		"Boxes on every row: lower the contrast. On the top row only: power and\n"
		"contrast are right, and no command arrives. Check that R/W is grounded.",
		CONTROL_LINES,
		WEAK_LEVELS,
	},
	.steps[SIGHT_GARBAGE] = { DATA_ORDER, SLOW_CLOCK, SHORT_WIRES },
	.last_resort = "--read can name a faulty line, or try another module",
	.dead_light = "check the pin, the transistor and any jumper",
};

static const struct advice oled = {
	.steps[SIGHT_NOTHING] = {
		"An OLED stays dark until commands arrive. Check that R/W is grounded.",
		"Measure 5 V between VDD and VSS at the module, the right way round.",
		CONTROL_LINES,
	},
	.steps[SIGHT_BOXES] = {
		"Cut the module's power for a moment, and check that R/W is grounded.",
		CONTROL_LINES,
		WEAK_LEVELS,
	},
	.steps[SIGHT_GARBAGE] = { DATA_ORDER, SLOW_CLOCK, SHORT_WIRES },
	.last_resort = "check every wire against --wiring, or try another module",
	.dead_light = "an OLED has none",
};

static const struct advice backpack = {
	.steps[SIGHT_NOTHING] = {
		"Turn the contrast screw on the backpack slowly through its whole range.",
		"If the backlight is dark, fit the backpack's jumper, where it has one.",
		FOUR_WIRES " On 3.3 V\nmost of these modules show nothing.",
	},
	.steps[SIGHT_BOXES] = {
		"Boxes on every row: turn the contrast screw back. On the top row only: power\n"
		"and contrast are right, and no command arrives.",
		WHICH_WIRING,
		SOLDER_JOINTS,
	},
	.steps[SIGHT_GARBAGE] = { WHICH_WIRING, SLOW_CLOCK, SOLDER_JOINTS },
	.last_resort = SEARCH,
	.dead_light = "check the jumper on the backpack",
};

static const struct advice i2c_fixed_contrast = {
	.steps[SIGHT_NOTHING] = {
		"Measure the supply at the module: its contrast depends on that alone.",
		FOUR_WIRES,
		WHICH_MODULE,
	},
	.steps[SIGHT_BOXES] = { "Cut the module's power for a moment.", FOUR_WIRES, WHICH_MODULE },
	.steps[SIGHT_GARBAGE] = { WHICH_MODULE, SLOW_CLOCK, SHORT_WIRES },
	.last_resort = SEARCH,
	.dead_light = LIGHT_CHIP,
};

static const struct advice i2c_set_contrast = {
	.steps[SIGHT_NOTHING] = {
		"The contrast may be too low: quit, and run \"lcd-contrast --sweep\".",
		FOUR_WIRES,
		WHICH_MODULE,
	},
	.steps[SIGHT_BOXES] = {
		"The contrast may be too high: quit, and run \"lcd-contrast --sweep\".",
		FOUR_WIRES,
		WHICH_MODULE,
	},
	.steps[SIGHT_GARBAGE] = { WHICH_MODULE, SLOW_CLOCK, SHORT_WIRES },
	.last_resort = SEARCH,
	.dead_light = LIGHT_CHIP,
};

/* Returns whether the module's board has its own potentiometer for the contrast. */
bool module_has_screw(const struct hd44780_module *module)
{
	return module->bus != BUS_GPIO && module->contrast == CONTRAST_BY_VOLTAGE;
}

/* Returns the advice that fits the module's bus and the way its contrast is set. */
const struct advice *advice_for(const struct hd44780_module *module)
{
	if (module->bus == BUS_GPIO)
		return module->contrast == CONTRAST_NONE ? &oled : &bare_lcd;
	if (module_has_screw(module))
		return &backpack;
	return module->contrast == CONTRAST_BY_COMMAND ? &i2c_set_contrast : &i2c_fixed_contrast;
}
