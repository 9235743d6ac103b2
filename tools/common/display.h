/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_DISPLAY_H
#define AUXLCD_TOOLS_DISPLAY_H

#include "../../driver/hd44780/geometry.h"
#include "../../driver/hd44780/modules.h"

#define HEADER_GPIOS	28
#define PARAMETERS_MAX	64
#define UNSET		(-1)
#define I2C_GPIOS	(BIT(2) | BIT(3))
/* The firmware cuts a longer line. */
#define CONFIG_LINE_MAX	98
#define LABEL_IS_TAKEN	"the Pi has a node of its own called %s: choose another label"

enum overlay { OVERLAY_GPIO, OVERLAY_I2C, OVERLAY_ST7528, OVERLAY_TFT, OVERLAY_COUNT };

extern const char *const overlay_names[OVERLAY_COUNT];

struct parameter {
	const char *name;
	unsigned int overlays;	/* a mask */
	enum { NUMBER, PIN, PWM_PIN, ADDRESS, ANY_ADDRESS, FLAG, CHOICE, LABEL, MESSAGE } kind;
	long initial;
	long min;		/* for a PWM_PIN, the pin that its bare name means */
	long max;
	const char *const *choices;
	unsigned int next;	/* for parameter_next() */
};

/* An overlay with parameters: what one dtoverlay line says. */
struct overlay_use {
	enum overlay overlay;
	unsigned int count;
	struct assignment {
		const char *name;
		const char *word;	/* NAME=VALUE, or a bare name */
		long number;
	} assignments[PARAMETERS_MAX];
};

/* Who needs each GPIO, or NULL. */
struct pin_map {
	const char *users[HEADER_GPIOS];
};

int overlay_find(const char *name);
bool parameter_next(enum overlay overlay, struct parameter *parameter);
struct parameter parameter_find(enum overlay overlay, const char *word);
bool parameter_is_pin(const struct parameter *parameter);
const char *parameter_values(const struct parameter *parameter);
bool parameter_parse(const struct parameter *parameter, const char *text, long *number);

bool overlay_has(const struct overlay_use *use, const char *name);
bool overlay_has_pwm(const struct overlay_use *use);
bool overlay_is_on_usual_bus(const struct overlay_use *use);
long overlay_number(const struct overlay_use *use, const char *name);
const char *overlay_text(const struct overlay_use *use, const char *name);
const struct hd44780_module *overlay_module(const struct overlay_use *use);
struct hd44780_geometry overlay_geometry(const struct overlay_use *use);
char *overlay_lines(const struct overlay_use *use);

/* Those that return a string return what is wrong, or NULL. */
const char *overlay_assign(struct overlay_use *use, const char *word);
void overlay_assign_or_die(struct overlay_use *use, const char *word);
const char *overlay_claim_pins(const struct overlay_use *use, struct pin_map *map);
void overlay_check_or_die(const struct overlay_use *use);

#endif
