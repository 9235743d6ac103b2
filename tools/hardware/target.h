/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_WIRING_H
#define AUXLCD_TOOLS_WIRING_H

#include "../common/display-args.h"
#include "datasheets.h"

#define WIRING_OPTIONS	WORD_OPTIONS, WORD_OPTION("chip"), WORD_OPTION("panel")

#define WIRING_USAGE \
	WORDS_USAGE \
	"  --panel NAME     hy-1602f, bc-1602b or 162k\n" \
	"  --chip PATH      a GPIO chip other than the header's\n" \
	"\n" \
	"For scripts:\n" \
	"  --answer A,B     answers the questions, in order\n" \
	"  --hold SECONDS   waits that long instead of for Enter\n"

/* E comes first: nothing else may move while it is high. */
enum signal {
	SIGNAL_E, SIGNAL_E2, SIGNAL_RW, SIGNAL_RS, SIGNAL_LIGHT, SIGNAL_DB0,
	SIGNAL_DB4 = SIGNAL_DB0 + 4,
	SIGNALS = SIGNAL_DB0 + 8
};

struct wiring {
	struct overlay_use use;
	const char *chip;
	const char *i2c;		/* the bus's device, or NULL for a module on GPIO pins */
	const struct module *module;	/* NULL if the user named none */
	struct words words;
};

void wiring_option(struct wiring *wiring, const char *name, const char *value);
void wiring_words(struct wiring *wiring, char **args);
bool wiring_is_given(const struct wiring *wiring);
int wiring_pin(const struct wiring *wiring, enum signal signal);
const char *signal_name(enum signal signal);
const char *wiring_describe(const struct wiring *wiring, enum signal signal);
void wiring_print_table(const struct wiring *wiring);
void wiring_print_overlay(const struct wiring *wiring);

#endif
