// SPDX-License-Identifier: GPL-2.0
/* Sends the difference between a frame and what the controllers hold. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "paint.h"

#define UNKNOWN		(-1)
#define UNSEEN		(-1)

static bool has_two_lines(const struct hd44780_painter *painter)
{
	return painter->function & HD44780_FUNCTION_TWO_LINES;
}

static bool has_tall_font(const struct hd44780_painter *painter)
{
	return painter->function & HD44780_FUNCTION_TALL_FONT && !has_two_lines(painter);
}

/* Returns where a cell of the frame is among a controller's 80, or UNSEEN. */
static int position(const struct hd44780_painter *painter, struct hd44780_place place)
{
	if (!has_two_lines(painter))
		return place.line ? UNSEEN : place.offset;
	if (place.offset >= HD44780_LINE_CELLS)
		return UNSEEN;
	return (int)(place.line * HD44780_LINE_CELLS + place.offset);
}

/* Returns the instruction that sets the address to the cell @at of a controller's 80. */
static u8 text_address(const struct hd44780_painter *painter, unsigned int at)
{
	if (has_two_lines(painter) && at >= HD44780_LINE_CELLS)
		at += HD44780_SECOND_LINE - HD44780_LINE_CELLS;
	return HD44780_TEXT_ADDRESS | at;
}

static void seek(struct hd44780_painter *painter, unsigned int chip, u8 address)
{
	if (painter->held[chip].address != address)
		hd44780_command(&painter->controller, BIT(chip), address);
	painter->held[chip].address = address;
}

/*
 * Writes @byte at @address, and records it in @held. Clones are not trusted to step from one line
 * to the next: the address that this leaves after a line's last cell matches none, and so is set
 * anew.
 */
static void store(struct hd44780_painter *painter, unsigned int chip, u8 address,
		  s16 *held, u8 byte)
{
	seek(painter, chip, address);
	hd44780_data(&painter->controller, BIT(chip), byte);
	*held = byte;

	/* The last row of the last glyph is not followed by the text. */
	if (address + 1 == HD44780_TEXT_ADDRESS)
		painter->held[chip].address = UNKNOWN;
	else
		painter->held[chip].address = (s16)(address + 1);
}

static void paint_glyphs(struct hd44780_painter *painter, unsigned int chip, unsigned int slots)
{
	for (unsigned int at = 0; slots && at < GLYPHS * GLYPH_ROWS; at++) {
		u8 dots = painter->slots.dots[at / GLYPH_ROWS][at % GLYPH_ROWS];
		s16 *held = &painter->held[chip].dots[at];

		if (slots & BIT(at / GLYPH_ROWS) && *held != dots)
			store(painter, chip, HD44780_GLYPH_ADDRESS | at, held, dots);
	}
}

static void paint_text(struct hd44780_painter *painter, unsigned int chip, const u8 *codes)
{
	const struct hd44780_geometry *geometry = &painter->geometry;
	struct hd44780_held *held = &painter->held[chip];

	for (unsigned int i = 0; i < geometry->columns * geometry->rows; i++) {
		struct hd44780_place place = hd44780_place(geometry, i);
		int at = position(painter, place);
		u8 address;

		if (place.chip != chip || at == UNSEEN || held->text[at] == codes[i])
			continue;

		/* Where RS is slow, one cell written again beats an address. */
		address = text_address(painter, at);
		if (painter->controller.bus->slow_rs && place.offset &&
		    held->address == address - 1 && held->text[at - 1] != UNKNOWN)
			store(painter, chip, address - 1, &held->text[at - 1], held->text[at - 1]);
		store(painter, chip, address, &held->text[at], codes[i]);
	}
}

/*
 * Places the cursor, and switches the display, the cursor and its blinking as the frame has them.
 */
static void paint_control(struct hd44780_painter *painter, unsigned int chip,
			  const struct lcd_frame *frame)
{
	struct hd44780_place cursor = hd44780_place(&painter->geometry, frame->cursor);
	struct lcd_bus *bus = painter->controller.bus;
	unsigned int modes = frame->look.modes;
	int at = position(painter, cursor);
	u8 control = HD44780_CONTROL;

	if (modes & MODE_DISPLAY)
		control |= HD44780_CONTROL_DISPLAY;
	if (modes & (MODE_CURSOR | MODE_BLINK) && cursor.chip == chip && at != UNSEEN) {
		seek(painter, chip, text_address(painter, at));
		if (modes & MODE_CURSOR)
			control |= HD44780_CONTROL_CURSOR;
		if (modes & MODE_BLINK)
			control |= HD44780_CONTROL_BLINK;
	}
	if (painter->held[chip].control == control)
		return;

	if (control & HD44780_CONTROL_DISPLAY && painter->unsettled_ns) {
		bus->ops->wait(bus, painter->unsettled_ns);
		painter->unsettled_ns = 0;
	}
	hd44780_command(&painter->controller, BIT(chip), control);
	painter->held[chip].control = control;
}

static u8 function_of(const struct hd44780_painter *painter, const struct lcd_frame *frame)
{
	const struct hd44780_clone *clone = painter->controller.clone;
	u8 function = 0;

	if (frame->look.modes & MODE_TWO_LINES)
		function |= HD44780_FUNCTION_TWO_LINES;
	if (frame->look.modes & MODE_TALL_FONT)
		function |= HD44780_FUNCTION_TALL_FONT;

	if (!clone->function_bits)
		return function;
	return clone->function_bits(function, frame->look.settings[SETTING_ROM]);
}

/*
 * Takes the frame's clock, contrast and function. Returns whether the controllers must be set up
 * again for them.
 */
static bool take_settings(struct hd44780_painter *painter, const struct lcd_frame *frame)
{
	struct hd44780 *controller = &painter->controller;
	const u32 *settings = frame->look.settings;
	u8 function = function_of(painter, frame);
	/* Whoever lowers the clock has seen garbage, and the lines decide the addresses. */
	bool changed = settings[SETTING_CLOCK_KHZ] < controller->clock_khz ||
		       function != painter->function ||
		       (controller->clone->has_contrast &&
			settings[SETTING_CONTRAST] != controller->contrast);

	controller->clock_khz = settings[SETTING_CLOCK_KHZ];
	controller->contrast = settings[SETTING_CONTRAST];
	painter->function = function;
	return changed;
}

/* Initialises the controllers. hd44780_paint() must follow. */
void hd44780_paint_start(struct hd44780_painter *painter, const struct lcd_frame *frame)
{
	take_settings(painter, frame);
	hd44780_start(&painter->controller, painter->function);
	painter->unsettled_ns = 0;

	/* The address stays unknown: some clones do not reset it on a clear. */
	for (unsigned int chip = 0; chip < painter->geometry.chips; chip++) {
		memset(&painter->held[chip], UNKNOWN, sizeof(painter->held[chip]));
		for (unsigned int at = 0; at < HD44780_CELLS; at++)
			painter->held[chip].text[at] = ' ';
	}
}

/*
 * Begins one part of a refresh, counted across the controllers: it forgets what a controller holds,
 * so that it is sent again. hd44780_paint() must follow.
 */
void hd44780_paint_refresh(struct hd44780_painter *painter, unsigned int part)
{
	unsigned int chip = part / HD44780_PARTS;
	struct hd44780_held *held = &painter->held[chip];

	if (part % HD44780_PARTS == HD44780_PART_TEXT) {
		memset(held->text, UNKNOWN, sizeof(held->text));
		return;
	}
	hd44780_resync(&painter->controller, BIT(chip), painter->function);
	memset(held->dots, UNKNOWN, sizeof(held->dots));
	held->address = UNKNOWN;
	painter->unsettled_ns = painter->controller.clone->settle_ns;
	if (!painter->unsettled_ns)
		held->control = UNKNOWN;
}

/*
 * Ends the refresh of a clone that has to settle, in steps between which it can be painted. The
 * last one stops trusting the display control. hd44780_paint() must follow.
 */
void hd44780_paint_settle(struct hd44780_painter *painter, u32 passed_ns, bool is_last)
{
	painter->unsettled_ns -= min(painter->unsettled_ns, passed_ns);
	for (unsigned int chip = 0; is_last && chip < painter->geometry.chips; chip++)
		painter->held[chip].control = UNKNOWN;
}

/*
 * Makes the glass show @frame, and sends only what differs. Returns 0 or a negative errno. After an
 * error, only hd44780_paint_start() may follow.
 */
int hd44780_paint(struct hd44780_painter *painter, const struct lcd_frame *frame)
{
	const struct hd44780_geometry *geometry = &painter->geometry;
	const struct hd44780_slots *slots = &painter->slots;
	struct hd44780 *controller = &painter->controller;
	u8 old_function = painter->function;
	bool refresh = take_settings(painter, frame);
	u8 codes[HD44780_FRAME_CELLS];

	if (controller->clone->dark_function && painter->function != old_function)
		hd44780_command(controller, hd44780_all_chips(controller), HD44780_CONTROL);
	hd44780_choose_codes(&painter->slots, frame, has_tall_font(painter),
			     controller->clone->sure_slots ?: GLYPHS, codes,
			     geometry->columns * geometry->rows);

	for (unsigned int chip = 0; chip < geometry->chips; chip++) {
		for (unsigned int part = 0; refresh && part < HD44780_PARTS; part++)
			hd44780_paint_refresh(painter, chip * HD44780_PARTS + part);
		paint_glyphs(painter, chip, slots->used & ~slots->vacating);
		paint_text(painter, chip, codes);
		paint_glyphs(painter, chip, slots->used & slots->vacating);
		paint_control(painter, chip, frame);
	}
	return hd44780_flush(controller);
}
