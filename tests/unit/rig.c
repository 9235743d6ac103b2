// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../../driver/hd44780/clones.h"
#include "../../driver/text/charset.h"
#include "../../driver/text/font.h"
#include "../../driver/text/marquee.h"
#include "../../driver/text/rom.h"
#include "rig.h"

#define PORT_E	0x04

/* The link's sleep() is told no bus, so there is one rig at a time that paints. */
static struct rig *painting;

static void set_pins(struct rig *rig, unsigned int chips, u64 after_ns)
{
	rig->now += after_ns;
	for (unsigned int chip = 0; chip < 2; chip++) {
		rig->pins.e = chips & BIT(chip);
		hd44780_model_set_pins(&rig->glass.chips[chip], rig->now, rig->pins);
	}
}

/* As fast as the bus timing allows. Returns what the first of @chips drives. */
static int strobe(struct rig *rig, unsigned int chips)
{
	const struct lcd_bus_timing *timing = &hd44780_timing;
	int data;

	set_pins(rig, 0, timing->cycle_ns - timing->high_ns - timing->setup_ns);
	set_pins(rig, chips, timing->setup_ns);
	data = hd44780_model_output(&rig->glass.chips[!(chips & 1)], rig->now + timing->high_ns);
	set_pins(rig, 0, timing->high_ns);
	rig->last_strobe = rig->now;
	if (rig->after_strobe)
		rig->after_strobe(rig);
	return data;
}

static void wires_write(struct lcd_bus *bus, unsigned int chips, bool rs, u8 value)
{
	painting->pins = (struct pins){ .rs = rs, .data = value << (8 - bus->width) };
	strobe(painting, chips);
}

static u8 wires_read(struct lcd_bus *bus, unsigned int chip, bool rs, u8 lines)
{
	painting->pins = (struct pins){ .rs = rs, .rw = true };
	return strobe(painting, BIT(chip)) >> (8 - bus->width);
}

static void wires_wait(struct lcd_bus *bus, u32 ns)
{
	painting->now = max(painting->now, painting->last_strobe + ns);
}

static int wires_flush(struct lcd_bus *bus)
{
	painting->last_strobe = painting->now;
	return 0;
}

static const struct lcd_bus_ops writing_ops = { wires_write, NULL, wires_wait, wires_flush };
static const struct lcd_bus_ops reading_ops = { wires_write, wires_read, wires_wait, wires_flush };

static void set_port(struct rig *rig, u8 port, u64 after_ns)
{
	bool strobed = rig->port & ~port & PORT_E;

	rig->port = port;
	rig->pins = (struct pins){ port & 1, port & 2, .data = port | 15 };
	set_pins(rig, !!(port & PORT_E), after_ns);
	if (strobed && rig->after_strobe)
		rig->after_strobe(rig);
}

static unsigned int link_longest(struct lcd_link *link)
{
	return BACKPACK_QUEUE;
}

static int link_send(struct lcd_link *link, const u8 *bytes, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		set_port(painting, bytes[i], link->byte_ns);
		if (painting->break_after && !--painting->break_after)
			return -EIO;
	}
	return 0;
}

static int link_receive(struct lcd_link *link, int reg)
{
	return painting->port;
}

static void link_sleep(u32 ns)
{
	painting->now += ns;
}

static const struct lcd_link_ops link_ops = { link_longest, link_send, link_receive, link_sleep };

struct rig *rig_new(unsigned int columns, unsigned int rows, enum rig_bus bus)
{
	struct hd44780_geometry geometry = { columns, rows, .chips = columns * rows > 80 ? 2 : 1 };
	struct lcd_layout layout = hd44780_layout(&geometry);
	struct rig *rig = calloc(1, sizeof(*rig));

	rig->screen = calloc(1, sizeof(*rig->screen) + rows * sizeof(struct lcd_row));
	rig->frame = calloc(1, lcd_frame_size(&layout));
	lcd_screen_init(rig->screen, &layout);
	rig_set(rig, SETTING_CLOCK_KHZ, HD44780_CLOCK_KHZ);

	rig->wires = (struct lcd_bus){
		.ops = bus == RIG_READING ? &reading_ops : &writing_ops,
		.width = bus == RIG_8_BITS ? 8 : 4,
		.chips = geometry.chips,
	};
	rig->link.ops = &link_ops;
	rig->link.byte_ns = lcd_link_byte_ns(bus == RIG_BACKPACK ? 100000 : 1000000);
	lcd_backpack_init(&rig->backpack, &rig->link, lcd_backpack_at(0));
	rig->painter.controller.clone = &hd44780_original;
	rig->bus = bus;
	rig->painter.geometry = geometry;
	rig->painter.controller.bus = bus >= RIG_BACKPACK ? &rig->backpack.bus : &rig->wires;

	rig->glass = (struct glass){ .columns = columns, .rows = rows };
	for (unsigned int chip = 0; chip < 2; chip++) {
		rig->glass.chips[chip].clock_khz = HD44780_CLOCK_KHZ;
		hd44780_model_power_on(&rig->glass.chips[chip], 0);
	}
	rig->screen->requests = REQUEST_START;
	rig_paint(rig);
	return rig;
}

void rig_free(struct rig *rig)
{
	free(rig->screen);
	free(rig->frame);
	free(rig);
}

/* Like an attribute, and then a new open file. */
void rig_set(struct rig *rig, enum lcd_setting setting, u32 value)
{
	rig->screen->look.settings[setting] = value;
	lcd_terminal_open(&rig->terminal, rig->screen);
}

void rig_write(struct rig *rig, const char *text)
{
	lcd_terminal_write(&rig->terminal, (const u8 *)text, strlen(text));
}

void rig_paint(struct rig *rig)
{
	painting = rig;
	lcd_marquee_slide(rig->screen, 0);
	lcd_frame_take(rig->frame, rig->screen);
	if (rig->screen->requests & REQUEST_START)
		hd44780_paint_start(&rig->painter, rig->frame);
	rig->screen->requests = 0;
	if (hd44780_paint(&rig->painter, rig->frame))
		rig->screen->requests = REQUEST_START;
}

void rig_refresh(struct rig *rig)
{
	painting = rig;
	for (unsigned int part = 0; part < rig->wires.chips * HD44780_PARTS; part++) {
		hd44780_paint_refresh(&rig->painter, part);
		if (hd44780_paint(&rig->painter, rig->frame))
			rig->screen->requests = REQUEST_START;
	}
	/* As the core does after an error. */
	if (rig->screen->requests & REQUEST_START)
		rig_paint(rig);
}

const char *rig_glass(const struct rig *rig)
{
	static char text[GLASS_TEXT_MAX];

	glass_describe(&rig->glass, text);
	return text;
}

const char *rig_show(struct rig *rig, const char *text)
{
	rig_write(rig, text);
	rig_paint(rig);
	return rig_glass(rig);
}

unsigned int rig_breaches(const struct rig *rig)
{
	return rig->glass.chips[0].port.breaches + rig->glass.chips[1].port.breaches;
}

static bool all_slots_show(const struct rig *rig, bool tall)
{
	unsigned int seen = 0;

	for (unsigned int y = 0; y < rig->glass.rows; y++) {
		for (unsigned int x = 0; x < rig->glass.columns; x++) {
			struct glass_cell cell = glass_cell(&rig->glass, x, y);

			if (cell.drawn)
				seen |= tall ? 3 << (cell.code & 6) : 1 << (cell.code & 7);
		}
	}
	return seen == 0xff;
}

static bool cell_is_right(const struct rig *rig, u32 cell, const struct glass_cell *seen)
{
	const struct lcd_look *look = &rig->frame->look;
	bool one_line = !(look->modes & MODE_TWO_LINES);
	bool tall = one_line && look->modes & MODE_TALL_FONT;
	enum lcd_rom rom = look->settings[SETTING_ROM];
	u8 dots[GLYPH_ROWS], code;

	if (lcd_cell_is_glyph(cell))
		return seen->code == (u8)cell &&
		       !memcmp(seen->dots, look->glyphs[cell & (tall ? 6 : 7)], GLYPH_ROWS);
	if (cell & CELL_CODE)
		return seen->code == (u8)cell;
	if (lcd_rom_code(rom, cell) != NOT_IN_ROM)
		return seen->code == lcd_rom_code(rom, cell);
	if (seen->drawn)
		return lcd_font_draw(lcd_char_to_draw(rom, cell), dots) &&
		       !memcmp(seen->dots, dots, GLYPH_ROWS);

	/* A stand-in needs an excuse. In one-line mode, hidden rows can hold slots. */
	lcd_stand_in(rom, cell, &code);
	return seen->code == code &&
	       (!lcd_char_to_draw(rom, cell) || one_line || all_slots_show(rig, tall));
}

static bool is_shown(const struct rig *rig, unsigned int index)
{
	unsigned int modes = rig->frame->look.modes;

	return modes & MODE_DISPLAY &&
	       (modes & MODE_TWO_LINES || index / rig->glass.columns % 2 == 0);
}

static struct glass_cell cell_at(const struct rig *rig, unsigned int index)
{
	return glass_cell(&rig->glass, index % rig->glass.columns, index / rig->glass.columns);
}

bool rig_cursor_is_right(const struct rig *rig)
{
	bool wanted = rig->frame->look.modes & (MODE_CURSOR | MODE_BLINK);

	for (unsigned int i = 0; i < rig->glass.columns * rig->glass.rows; i++)
		if (cell_at(rig, i).cursor !=
		    (wanted && i == rig->frame->cursor && is_shown(rig, i)))
			return false;
	return true;
}

/* Whether the glass shows the last frame that was painted. */
bool rig_glass_is_right(const struct rig *rig)
{
	for (unsigned int i = 0; i < rig->glass.columns * rig->glass.rows; i++) {
		struct glass_cell seen = cell_at(rig, i);
		u32 cell = is_shown(rig, i) ? rig->frame->cells[i] : CELL_BLANK;

		if (!cell_is_right(rig, cell, &seen))
			return false;
	}
	return rig_cursor_is_right(rig);
}
