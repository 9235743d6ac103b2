/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_PANEL_H
#define AUXLCD_CORE_PANEL_H

#include "../text/frame.h"

struct lcd_panel;

/**
 * struct lcd_panel_ops - what a panel family does; calls sleep, and never overlap
 * @start: initialises the panel, whatever its state. @paint follows.
 * @refresh: makes the next @paint resend one part of a refresh, unseen on healthy glass
 * @paint: makes the glass show the frame. After an error, @start comes next.
 * @stop: optional; powers it down. Only @start may follow.
 * @hand_back: optional; the last call, which leaves its chips as other programs expect them
 * @set_light: optional; sets a backlight that hangs on the panel's bus, to 0xRRGGBB
 * @read_keys: optional; returns the mask of the pressed ones among enter, right, down, up and left,
 *	or an error: -ECONNRESET if @start is due. It alone may overlap the other calls.
 * @choose_defaults: optional; changes the settings with which it starts
 */
struct lcd_panel_ops {
	void (*start)(struct lcd_panel *panel, const struct lcd_frame *frame);
	void (*refresh)(struct lcd_panel *panel, unsigned int part);
	int (*paint)(struct lcd_panel *panel, const struct lcd_frame *frame);
	void (*stop)(struct lcd_panel *panel);
	void (*hand_back)(struct lcd_panel *panel);
	int (*set_light)(struct lcd_panel *panel, u32 colour);
	int (*read_keys)(struct lcd_panel *panel);
	void (*choose_defaults)(struct lcd_panel *panel, u32 *settings);
};

/**
 * struct lcd_panel - all that the core knows of a panel
 * @ops: its operations
 * @layout: its shape
 * @parts: pieces that a refresh is cut into, so that writes get in between
 * @settings: mask of the optional settings that it acts on
 * @light_dims: its own backlight has 255 levels, and not just a switch
 * @light_has_colour: its own backlight has red, green and blue, each set by itself
 * @blink_ms: set by its paint: how often it needs another to blink the cursor, or 0
 * @model: set by the core
 */
struct lcd_panel {
	const struct lcd_panel_ops *ops;
	struct lcd_layout layout;
	unsigned int parts;
	unsigned int settings;
	bool light_dims;
	bool light_has_colour;
	unsigned int blink_ms;
	struct lcd_model *model;
};

#endif
