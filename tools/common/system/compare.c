// SPDX-License-Identifier: GPL-2.0
/* Compares a display in config.txt with those that run. */

#include <libgen.h>
#include <string.h>

#include "../base/strutils.h"
#include "../display/words.h"
#include "compare.h"
#include "i2c-buses.h"

#define SPECIAL_TO_SHELL	" \t\n!\"#$&'()*;<>?[\\]`{|}~"

static bool is_on_same_bus(const struct display_config *configured,
			   const struct running_display *running)
{
	const char *path = display_bus_path(configured);
	const char *folder;

	/* A bus that is off has no number to tell it by. */
	if (!path)
		return configured->bus == running->config.bus ||
		       configured->bus == UNKNOWN_I2C_BUS || running->config.bus == UNKNOWN_I2C_BUS;

	folder = i2c_bus_folder(running->root, path);
	return folder && !strcmp(folder, dirname(format("%s", running->node)));
}

/*
 * Returns whether the two are the same piece of hardware. Displays may share data lines, but each
 * has its own E, or its own address on its bus. The two must name their buses in the same way.
 */
bool is_same_hardware(const struct display_config *a, const struct display_config *b)
{
	const char *path_a = display_bus_path(a), *path_b = display_bus_path(b);

	if (a->overlay != b->overlay)
		return false;
	if (a->overlay == OVERLAY_GPIO)
		return a->pins[SIGNAL_E] == b->pins[SIGNAL_E];
	if (a->overlay != OVERLAY_I2C)
		return true;

	if (a->address != b->address)
		return false;
	return path_a && path_b ? !strcmp(path_a, path_b) : a->bus == b->bus;
}

/* The same for a display that runs, whose bus config.txt may know by another name. */
bool is_in_same_place(const struct display_config *configured,
		      const struct running_display *running)
{
	struct display_config renamed = *configured;

	if (configured->overlay == OVERLAY_I2C && !is_on_same_bus(configured, running))
		return false;
	renamed.bus = running->config.bus;
	renamed.bus_path = running->config.bus_path;
	return is_same_hardware(&renamed, &running->config);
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

/* Returns whether the two values of that parameter tell if the displays differ. */
static bool is_comparable(const struct parameter *parameter, const struct display_config *runs)
{
	bool has_light = runs->overlay == OVERLAY_I2C || display_has_light_gpio(runs);

	if (runs->overlay == OVERLAY_TFT)
		return false;
	/* One bus can have several names. */
	if (parameter->kind == KIND_BUS || parameter->kind == KIND_BUS_PATH)
		return false;
	return has_light || parameter->member != offsetof(struct display_config, light_active_low);
}

/**
 * struct differences - lists of words, each NULL while it is empty
 * @in_file: what config.txt has
 * @in_kernel: what runs
 * @to_add: the same, for a command line
 * @cannot_add: --add cannot undo all of them
 */
struct differences {
	char *in_file;
	char *in_kernel;
	char *to_add;
	bool cannot_add;
};

static void add_word(char **words, const char *name, const char *value)
{
	if (*words)
		append(words, ", ");
	if (value)
		append(words, "%s=%s", name, value);
	else
		append(words, "no %s", name);
}

static void add_running_word(struct differences *found, const struct parameter *parameter,
			     const struct display_config *runs)
{
	const char *value = display_value(runs, parameter);

	add_word(&found->in_kernel, parameter->name, value);
	if (!value || parameter->kind == KIND_MODULE || strpbrk(value, SPECIAL_TO_SHELL))
		found->cannot_add = true;
	else
		append(&found->to_add, " %s=%s", parameter->name, value);
}

static const struct parameter *bus_parameter(const struct display_config *display)
{
	return parameter_find(OVERLAY_I2C, display->bus_path ? "i2c-path" : "bus");
}

static struct differences find_differences(const struct display_config *configured,
					   const struct running_display *running)
{
	const struct display_config *runs = &running->config;
	struct differences found = {};

	if (configured->overlay == OVERLAY_I2C && !is_on_same_bus(configured, running)) {
		const struct parameter *bus = bus_parameter(configured);

		add_word(&found.in_file, bus->name, display_value(configured, bus));
		add_running_word(&found, bus_parameter(runs), runs);
	}
	for_each_parameter(parameter, configured->overlay) {
		const char *wanted = display_value(configured, parameter);
		const char *actual = display_value(runs, parameter);
		bool same = wanted && actual ? !strcmp(wanted, actual) : wanted == actual;

		if (same || !is_comparable(parameter, runs))
			continue;
		add_word(&found.in_file, parameter->name, wanted);
		add_running_word(&found, parameter, runs);
	}
	return found;
}

/* Returns a sentence on how what runs differs from config.txt, or NULL if it does not. */
char *describe_differences(const struct display_config *configured,
			   const struct running_display *running)
{
	struct differences found = find_differences(configured, running);

	if (!found.in_file)
		return NULL;
	return format("config.txt has %s, but the display that runs has %s.", found.in_file,
		      found.in_kernel);
}

/* Returns a sentence with the command that makes config.txt say what runs; or NULL if none does. */
char *describe_way_back(const struct display_config *configured,
			const struct running_display *running)
{
	struct differences found = find_differences(configured, running);

	if (!running->name || !found.to_add || found.cannot_add)
		return NULL;
	return format("To keep what runs, run: sudo lcd-setup %s --add%s", display_name(configured),
		      found.to_add);
}
