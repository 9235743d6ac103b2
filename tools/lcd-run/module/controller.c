// SPDX-License-Identifier: GPL-2.0
/* The HD44780 that a program expects: its instructions and its two memories. */

#include <string.h>

#include "../../../driver/hd44780/controller.h"
#include "../../../driver/text/screen.h"
#include "controller.h"

/* The instructions and bits that the driver itself never sends. */
#define ENTRY_SHIFTS_DISPLAY	0x01
#define SHIFT			0x10
#define  SHIFT_DISPLAY		0x08
#define  SHIFT_RIGHT		0x04

#define HIGH_HALF		0xf0
#define HALF_BITS		4

static void clear(struct controller *controller)
{
	memset(controller->text, ' ', sizeof(controller->text));
	controller->entry_mode |= HD44780_ENTRY_INCREMENT;
}

/* Gives @controller the state that its reset circuit leaves: 8 bits, one line, and dark. */
void controller_power_on(struct controller *controller)
{
	*controller = (struct controller){ .function = HD44780_FUNCTION_8_BITS };
	clear(controller);
}

static bool has_two_lines(const struct controller *controller)
{
	return controller->function & HD44780_FUNCTION_TWO_LINES;
}

/* The text is one ring of 80 cells. With two lines, its addresses have a gap in the middle. */
static void move_address(struct controller *controller, bool forwards)
{
	unsigned int first_end = HD44780_LINE_CELLS - 1;
	unsigned int second = has_two_lines(controller) ? HD44780_SECOND_LINE : HD44780_LINE_CELLS;
	unsigned int last = second + HD44780_LINE_CELLS - 1;
	unsigned int from = controller->address;
	unsigned int to = forwards ? from + 1 : from - 1;

	if (controller->in_dots)
		to %= DOT_ADDRESSES;
	else if (from == (forwards ? first_end : second))
		to = forwards ? second : first_end;
	else if (from == (forwards ? last : 0))
		to = forwards ? 0 : last;
	controller->address = to % TEXT_ADDRESSES;
}

static void shift_display(struct controller *controller, bool left)
{
	controller->shift += left ? 1 : HD44780_CELLS - 1;
	controller->shift %= HD44780_CELLS;
}

static void go_to(struct controller *controller, bool in_dots, u8 address)
{
	controller->in_dots = in_dots;
	controller->address = address % (in_dots ? DOT_ADDRESSES : TEXT_ADDRESSES);
}

/* An instruction is known by its highest bit that is set. */
static void execute(struct controller *controller, u8 instruction)
{
	if (instruction >= HD44780_GLYPH_ADDRESS) {
		go_to(controller, instruction < HD44780_TEXT_ADDRESS, instruction);
	} else if (instruction >= HD44780_FUNCTION) {
		controller->function = instruction;
	} else if (instruction >= (SHIFT | SHIFT_DISPLAY)) {
		shift_display(controller, !(instruction & SHIFT_RIGHT));
	} else if (instruction >= SHIFT) {
		move_address(controller, instruction & SHIFT_RIGHT);
	} else if (instruction >= HD44780_CONTROL) {
		controller->control = instruction;
	} else if (instruction >= HD44780_ENTRY_MODE) {
		controller->entry_mode = instruction;
	} else if (instruction >= HD44780_CLEAR) {
		if (instruction == HD44780_CLEAR)
			clear(controller);
		go_to(controller, false, 0);
		controller->shift = 0;
	}
}

/*
 * Takes the levels of DB0 to DB7 at the end of a strobe, be it a read or a write. Returns whether
 * that completes a byte, which is then in *@byte.
 */
bool controller_gather(struct controller *controller, u8 lines, u8 *byte)
{
	if (controller->function & HD44780_FUNCTION_8_BITS) {
		*byte = lines;
		return true;
	}

	controller->has_half = !controller->has_half;
	if (controller->has_half) {
		controller->half = lines & HIGH_HALF;
		return false;
	}
	*byte = controller->half | lines >> HALF_BITS;
	return true;
}

/* Carries out an instruction; or with @rs, stores data. */
void controller_write(struct controller *controller, bool rs, u8 byte)
{
	bool forwards = controller->entry_mode & HD44780_ENTRY_INCREMENT;

	if (!rs) {
		execute(controller, byte);
		return;
	}

	if (controller->in_dots)
		controller->dots[controller->address] = byte;
	else
		controller->text[controller->address] = byte;
	if (!controller->in_dots && controller->entry_mode & ENTRY_SHIFTS_DISPLAY)
		shift_display(controller, forwards);
	move_address(controller, forwards);
}

/* Returns the levels that it puts on DB0 to DB7 during a read. */
u8 controller_output(const struct controller *controller, bool rs)
{
	const u8 *memory = controller->in_dots ? controller->dots : controller->text;
	u8 byte = rs ? memory[controller->address] : controller->address;

	return controller->has_half ? byte << HALF_BITS : byte;
}

/* Does what follows the read of a whole byte. */
void controller_end_read(struct controller *controller, bool rs)
{
	if (rs)
		move_address(controller, controller->entry_mode & HD44780_ENTRY_INCREMENT);
}

/* Returns the address of the text that shows at @offset along a @line, or -1 if nothing does. */
int controller_shown_address(const struct controller *controller, unsigned int line,
			     unsigned int offset)
{
	offset += controller->shift;
	if (!(controller->control & HD44780_CONTROL_DISPLAY))
		return -1;
	if (has_two_lines(controller))
		return (int)(line * HD44780_SECOND_LINE + offset % HD44780_LINE_CELLS);
	return line ? -1 : (int)(offset % HD44780_CELLS);
}

/* Returns the first eight rows of the glyph with @code. One of the tall font takes two slots. */
const u8 *controller_glyph(const struct controller *controller, u8 code)
{
	size_t slot = code % GLYPHS;

	if (!has_two_lines(controller) && controller->function & HD44780_FUNCTION_TALL_FONT)
		slot -= slot % 2;
	return &controller->dots[slot * GLYPH_ROWS];
}
