// SPDX-License-Identifier: GPL-2.0
/* Compares a display in config.txt with those that run. */

#include <string.h>

#include "compare.h"
#include "display-words.h"
#include "strutils.h"

/* The bus of i2c-gpio gets whatever number is free, and a bus that is off has none. */
static bool can_compare_buses(const struct display_config *a, const struct display_config *b)
{
	return a->bus >= 0 && b->bus >= 0;
}

/* Returns whether the two are the same piece of hardware: at one address, or on one E line. */
bool is_in_same_place(const struct display_config *configured,
		      const struct running_display *running)
{
	const struct display_config *runs = &running->config;

	if (configured->overlay != runs->overlay)
		return false;
	if (configured->overlay == OVERLAY_GPIO)
		return configured->pins[SIGNAL_E] == runs->pins[SIGNAL_E];
	if (configured->overlay != OVERLAY_I2C)
		return true;

	return configured->address == runs->address &&
	       (!can_compare_buses(configured, runs) || configured->bus == runs->bus);
}

/*
 * Returns the running display of ours with the same overlay and label, or NULL. There can be
 * several, as a node stays until the next boot: one that works is best, and then one in its place.
 */
const struct running_display *running_counterpart(const struct running_displays *displays,
						  const struct display_config *configured)
{
	const struct running_display *best = NULL;
	int best_score = -1;

	for (size_t i = 0; i < displays->count; i++) {
		const struct running_display *running = &displays->list[i];
		int score = 0;

		if (running->stock ||
		    !display_is_named(&running->config, configured->overlay, configured->label))
			continue;

		if (running->name)
			score += 2;
		if (is_in_same_place(configured, running))
			score += 1;
		if (score > best_score) {
			best = running;
			best_score = score;
		}
	}
	return best;
}

/* Returns whether the running system tells the value of that parameter. */
static bool is_known(const struct parameter *parameter, const struct display_config *configured,
		     const struct display_config *runs)
{
	bool has_light = runs->overlay == OVERLAY_I2C || runs->light_pwm != NO_GPIO ||
			 runs->pins[SIGNAL_LIGHT] != NO_GPIO;

	if (runs->overlay == OVERLAY_TFT)
		return false;
	if (parameter->kind == KIND_BUS)
		return can_compare_buses(configured, runs);
	return has_light || parameter->member != offsetof(struct display_config, light_active_low);
}

static void add_word(char **words, const char *name, const char *value)
{
	if (*words)
		append(words, ", ");
	if (value)
		append(words, "%s=%s", name, value);
	else
		append(words, "no %s", name);
}

/* Returns a sentence on how what runs differs from config.txt, or NULL if it does not. */
char *describe_differences(const struct display_config *configured,
			   const struct running_display *running)
{
	char *in_file = NULL, *in_kernel = NULL;

	for_each_parameter(parameter, configured->overlay) {
		const char *wanted = display_value(configured, parameter);
		const char *actual = display_value(&running->config, parameter);
		bool same = wanted && actual ? !strcmp(wanted, actual) : wanted == actual;

		if (same || !is_known(parameter, configured, &running->config))
			continue;
		add_word(&in_file, parameter->name, wanted);
		add_word(&in_kernel, parameter->name, actual);
	}
	if (!in_file)
		return NULL;
	return format("config.txt has %s, but the display that runs has %s.", in_file, in_kernel);
}
