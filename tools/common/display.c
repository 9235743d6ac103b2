// SPDX-License-Identifier: GPL-2.0
/* An overlay with the parameters that the user has given it. */

#include <string.h>

#include "../../driver/bus/light-chips.h"
#include "cli.h"
#include "display.h"

static const char *value_of(const char *word)
{
	return strchr(word, '=') ? strchr(word, '=') + 1 : NULL;
}

/* Returns the count if it is not there. */
static unsigned int place_of(const struct overlay_use *use, const char *name)
{
	unsigned int i = 0;

	while (i < use->count && strcmp(use->assignments[i].name, name) != 0)
		i++;
	return i;
}

/* Takes NAME or NAME=VALUE, which must outlive @use. A later value replaces an earlier. */
const char *overlay_assign(struct overlay_use *use, const char *word)
{
	const struct parameter parameter = parameter_find(use->overlay, word);
	unsigned int place;
	long number;

	if (!parameter.name)
		return complaint("the overlay %s has no parameter \"%.*s\"",
				 overlay_names[use->overlay], (int)strcspn(word, "="), word);
	if (!parameter_parse(&parameter, value_of(word), &number))
		return complaint("%s must be %s, not \"%s\"", parameter.name,
				 parameter_values(&parameter), value_of(word) ?: "");

	place = place_of(use, parameter.name);
	use->assignments[place] = (struct assignment){ parameter.name, word, number };
	use->count += place == use->count;
	return NULL;
}

void overlay_assign_or_die(struct overlay_use *use, const char *word)
{
	const char *fault = overlay_assign(use, word);

	if (fault)
		die_usage("%s", fault);
}

bool overlay_has(const struct overlay_use *use, const char *name)
{
	return place_of(use, name) < use->count;
}

bool overlay_has_pwm(const struct overlay_use *use)
{
	return overlay_has(use, "bl_pwm") || overlay_has(use, "contrast_pwm");
}

bool overlay_is_on_usual_bus(const struct overlay_use *use)
{
	return use->overlay == OVERLAY_I2C && !strcmp(overlay_text(use, "bus") ?: "1", "1");
}

static long own_number(const struct overlay_use *use, const char *name)
{
	if (overlay_has(use, name))
		return use->assignments[place_of(use, name)].number;
	return parameter_find(use->overlay, name).initial;
}

/* For the two overlays of character modules. */
const struct hd44780_module *overlay_module(const struct overlay_use *use)
{
	long kind = own_number(use, "module");

	if (use->overlay == OVERLAY_I2C)
		return &hd44780_i2c_modules[kind];
	return &hd44780_gpio_modules[kind];
}

/* The value or the default: a choice's index, or UNSET for what is not wired. */
long overlay_number(const struct overlay_use *use, const char *name)
{
	if (overlay_has(use, name) || !overlay_has(use, "module"))
		return own_number(use, name);

	if (!strcmp(name, "addr"))
		return overlay_module(use)->address;
	if (!strcmp(name, "rom"))
		return overlay_module(use)->rom;
	if (!strcmp(name, "light_addr") && own_number(use, "light") > 0)
		return lcd_lamps[own_number(use, "light")].address;
	return own_number(use, name);
}

const char *overlay_text(const struct overlay_use *use, const char *name)
{
	return overlay_has(use, name) ? value_of(use->assignments[place_of(use, name)].word) : NULL;
}

struct hd44780_geometry overlay_geometry(const struct overlay_use *use)
{
	return (struct hd44780_geometry){
		.columns = overlay_number(use, "display_width"),
		.rows = overlay_number(use, "display_height"),
		.chips = 1 + overlay_has(use, "pin_en2"),
		.split = overlay_number(use, "split"),
	};
}

/* A new string: the dtoverlay line, and dtparam lines for what does not fit on it. */
char *overlay_lines(const struct overlay_use *use)
{
	char *text = format("dtoverlay=%s", overlay_names[use->overlay]);

	for (unsigned int i = 0; i < use->count; i++) {
		const char *word = use->assignments[i].word;
		const char *line = strrchr(text, '\n') ? strrchr(text, '\n') + 1 : text;
		bool fits = strlen(line) + 1 + strlen(word) < CONFIG_LINE_MAX;

		append(&text, "%s%s", fits ? "," : "\ndtparam=", word);
	}
	return text;
}
