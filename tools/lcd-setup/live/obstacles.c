// SPDX-License-Identifier: GPL-2.0
/* What stands in a display's way on a running system, and whether only a reboot can clear it. */

#include <glob.h>
#include <string.h>

#include "../../common/base/files.h"
#include "../../common/base/programs.h"
#include "../../common/base/strutils.h"
#include "../../common/system/board.h"
#include "../../common/system/compare.h"
#include "obstacles.h"

/* Returns the folder of the running tree's node that has @label, or NULL. */
static const char *labelled_node(const char *root, const char *label)
{
	const char *path = read_value(root, format(RUNNING_TREE "/__symbols__/%s", label));

	return path ? format("%s/" RUNNING_TREE "%s", root, path) : NULL;
}

static u32 first_cell(const char *node, const char *property)
{
	u32 cell = 0;

	read_bytes(node, property, &cell, sizeof(cell));
	return cell;
}

/* Returns the node of the PWM that our overlays use, if it is switched on; or NULL. */
static const char *running_pwm(const char *root)
{
	const char *pwm = labelled_node(root, "pwm");

	return pwm && starts_with(read_value(pwm, "status") ?: "okay", "ok") ? pwm : NULL;
}

/* The PWM takes its pins once, as it starts. It is ours if one of our overlays gave it those. */
static bool is_our_pwm(const char *root, const char *pwm)
{
	const char *gpio = labelled_node(root, "gpio");
	bool is_ours = false;
	glob_t groups;

	if (!gpio)
		return false;
	glob(format("%s/auxlcd-pwm-pins*", gpio), 0, NULL, &groups);
	for (size_t i = 0; i < groups.gl_pathc; i++)
		if (first_cell(groups.gl_pathv[i], "phandle") == first_cell(pwm, "pinctrl-0"))
			is_ours = true;
	globfree(&groups);
	return is_ours;
}

static void add_node(struct obstacles *obstacles, const char *node)
{
	obstacles->nodes = grow_array(obstacles->nodes, obstacles->count + 1, sizeof(node));
	obstacles->nodes[obstacles->count++] = node;
}

static void add_display(struct obstacles *obstacles, const struct running_display *running)
{
	const char *pwm = running_pwm("");

	add_node(obstacles, running->node);
	if (display_has_pwm(&running->config) && pwm && is_our_pwm("", pwm))
		add_node(obstacles, pwm);
}

static bool has_name_of(const struct running_display *running, const struct display_config *display)
{
	return !running->stock &&
	       display_is_named(&running->config, display->overlay, display->label);
}

/* Returns all that runs of @display on this system. */
struct obstacles obstacles_to_removing(const struct display_config *display)
{
	struct running_displays displays = running_displays_read("");
	struct obstacles obstacles = {};

	for (size_t i = 0; i < displays.count; i++)
		if (has_name_of(&displays.list[i], display))
			add_display(&obstacles, &displays.list[i]);
	return obstacles;
}

/* Returns what has the name or the place of @display here, and its @predecessor unless NULL. */
struct obstacles obstacles_to_loading(const struct display_config *display,
				      const struct running_display *predecessor)
{
	struct running_displays displays = running_displays_read("");
	struct obstacles obstacles = {};

	for (size_t i = 0; i < displays.count; i++) {
		const struct running_display *running = &displays.list[i];

		if (running->stock)
			continue;
		if (has_name_of(running, display) || is_in_same_place(display, running) ||
		    (predecessor && !strcmp(running->node, predecessor->node)))
			add_display(&obstacles, running);
	}
	return obstacles;
}

/* Such a node may come with an expander's, and the kernel's own driver may have it. */
static bool has_stock_predecessor(const char *root, const struct display_config *display)
{
	struct running_displays displays = running_displays_read(root);

	for (size_t i = 0; i < displays.count; i++)
		if (displays.list[i].stock &&
		    !strcmp(displays.list[i].config.label ?: "", display->label ?: ""))
			return true;
	return false;
}

/* Returns why @display cannot be loaded while the system at @root runs, or NULL if it can. */
const char *why_only_reboot(const char *root, const struct display_config *display)
{
	const char *pwm = running_pwm(root);

	if (display->overlay == OVERLAY_TFT)
		return "the TFT's drivers start only at boot";
	if (has_stock_predecessor(root, display))
		return "the overlay for charlcd is still loaded";
	if (display_has_pwm(display) && pwm && !is_our_pwm(root, pwm))
		return "another overlay has started the PWM, which takes its pins only then";
	if (!*root && !has_program("dtoverlay"))
		return "this system has no program dtoverlay";
	return NULL;
}
