// SPDX-License-Identifier: GPL-2.0
/* The HD44780's instructions, and how long each one takes. */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "controller.h"

/* The longest times in the HY-1602F, BC-1602B and 162K datasheets, at 190 kHz. */
#define COMMAND_NS	55500
#define DATA_NS		61200
#define HOME_NS		2175000
#define AFTER_BUSY_NS	2700

/* These do not follow the oscillator. */
#define FIRST_WAKE_NS	4100000
#define SECOND_WAKE_NS	100000

/* The flag is read this often in one timed wait, and given up after eight. */
#define POLL_FRACTION	32
#define POLL_LIMIT	(8 * POLL_FRACTION)

/*
 * The first read is aimed just past the flag's fall, so that it is usually the
 * only one: it creeps forward while it finds the flag clear, and else jumps back.
 */
#define AIM_WHOLE	512U
#define AIM_JUMP	16U

/* An address with a mix of ones and zeros in both nibbles, to read back. */
#define PROBE_ADDRESS	0x25

const struct lcd_bus_timing hd44780_timing = {
	.cycle_ns = 1200,
	/* The WS0010 asks for 250, and the others for 230. */
	.high_ns = 250,
	.low_ns = 250,
	.setup_ns = 40,
};

/* Returns how long what takes @ns with the slowest oscillator takes with this one. */
static u32 scaled(const struct hd44780 *lcd, u32 ns)
{
	return DIV_ROUND_UP(ns * HD44780_CLOCK_KHZ, lcd->clock_khz);
}

/* Reads a byte, in two strobes on four lines, and returns its bits of @mask. */
static u8 read_bits(struct lcd_bus *bus, unsigned int chip, bool rs, u8 mask)
{
	u8 byte = bus->ops->read(bus, chip, rs, mask >> (8 - bus->width));

	if (bus->width == 4)
		byte = byte << 4 | bus->ops->read(bus, chip, rs, mask & 0x0f);
	return byte & mask;
}

/* Polls the busy flag of @chip, and corrects the aim. Returns false if the flag never clears. */
static bool becomes_ready(struct hd44780 *lcd, unsigned int chip)
{
	for (unsigned int polls = 0; polls < POLL_LIMIT; polls++) {
		if (!read_bits(lcd->bus, chip, false, HD44780_STATUS_BUSY)) {
			if (polls)
				lcd->aim = min(lcd->aim + polls * AIM_JUMP, AIM_WHOLE);
			else if (lcd->aim)
				lcd->aim--;
			return true;
		}
		lcd->bus->ops->wait(lcd->bus, lcd->busy_ns / POLL_FRACTION);
	}
	return false;
}

static void poll_busy_chips(struct hd44780 *lcd)
{
	if (!lcd->busy_chips)
		return;

	for (unsigned int chip = 0; chip < lcd->bus->chips; chip++) {
		if (lcd->busy_chips & BIT(chip) && !becomes_ready(lcd, chip)) {
			lcd->polling = false;
			lcd->timed_out = true;
		}
	}
	lcd->busy_chips = 0;
	lcd->bus->ops->wait(lcd->bus, scaled(lcd, AFTER_BUSY_NS));
}

/* Holds the next strobe back while @chips work for @ns, or until their first poll is due. */
static void stay_busy(struct hd44780 *lcd, unsigned int chips, u32 ns)
{
	lcd->busy_ns = scaled(lcd, ns);
	if (lcd->polling) {
		lcd->busy_chips = chips;
		lcd->bus->ops->wait(lcd->bus, lcd->busy_ns / AIM_WHOLE * lcd->aim);
	} else {
		lcd->busy_chips = 0;
		lcd->bus->ops->wait(lcd->bus, lcd->busy_ns);
	}
}

static void send(struct hd44780 *lcd, unsigned int chips, bool rs, u8 byte, u32 ns)
{
	struct lcd_bus *bus = lcd->bus;

	poll_busy_chips(lcd);
	if (bus->width == 4) {
		bus->ops->write(bus, chips, rs, byte >> 4);
		byte &= 0x0f;
	}
	bus->ops->write(bus, chips, rs, byte);
	stay_busy(lcd, chips, ns);
}

/* Sends an instruction to @chips once they are ready. hd44780_flush() reports any error. */
void hd44780_command(struct hd44780 *lcd, unsigned int chips, u8 command)
{
	bool clear_or_home = command < HD44780_ENTRY_MODE;

	send(lcd, chips, false, command, clear_or_home ? HOME_NS : COMMAND_NS);
}

/* Writes a byte to the memory of @chips, at their address. hd44780_flush() reports any error. */
void hd44780_data(struct hd44780 *lcd, unsigned int chips, u8 data)
{
	send(lcd, chips, true, data, DATA_NS);
}

/*
 * Returns a byte of memory if @rs, or else the busy flag and the address. The bus must allow reads.
 */
u8 hd44780_read(struct hd44780 *lcd, unsigned int chip, bool rs)
{
	u8 byte;

	poll_busy_chips(lcd);
	byte = read_bits(lcd->bus, chip, rs, 0xff);
	if (rs)
		stay_busy(lcd, BIT(chip), DATA_NS);
	return byte;
}

/* Sends a function set for the bus's width. @function holds the bits for the lines and the font. */
void hd44780_set_function(struct hd44780 *lcd, unsigned int chips, u8 function)
{
	if (lcd->bus->width == 8)
		function |= HD44780_FUNCTION_8_BITS;
	hd44780_command(lcd, chips, HD44780_FUNCTION | function);
}

/* Sends an instruction in one strobe, whatever the bus's width. Four lines get its upper half. */
void hd44780_strobe_alone(struct hd44780 *lcd, unsigned int chips, u8 lines)
{
	struct lcd_bus *bus = lcd->bus;

	bus->ops->write(bus, chips, false, lines >> (8 - bus->width));
	bus->ops->wait(bus, scaled(lcd, COMMAND_NS));
}

/*
 * Brings @chips into step with the bus, and sets their function. Three wake-ups reach 8-bit mode
 * from any state, even from between two nibbles. There the first may complete a return home. The
 * pauses are always those of a start-up, because the module alone may have lost power.
 */
static void wake(struct hd44780 *lcd, unsigned int chips, u8 function)
{
	const u32 pauses[] = { max_t(u32, scaled(lcd, HOME_NS), FIRST_WAKE_NS), SECOND_WAKE_NS, 0 };

	for (size_t i = 0; i < ARRAY_SIZE(pauses); i++) {
		hd44780_strobe_alone(lcd, chips,
				     HD44780_FUNCTION | HD44780_FUNCTION_8_BITS | function);
		lcd->bus->ops->wait(lcd->bus, pauses[i]);
	}
	if (lcd->bus->width == 4)
		hd44780_strobe_alone(lcd, chips, HD44780_FUNCTION);
	hd44780_set_function(lcd, chips, function);
}

/* Makes @chips take instructions again from any state, and sets their function and entry mode. */
static void regain_step(struct hd44780 *lcd, unsigned int chips, u8 function)
{
	/* A controller that is out of step cannot show its flag. */
	if (lcd->busy_chips)
		lcd->bus->ops->wait(lcd->bus, lcd->busy_ns);
	lcd->busy_chips = 0;

	if (lcd->bus->ops->refresh)
		lcd->bus->ops->refresh(lcd->bus);
	if (lcd->clone->regain_step)
		lcd->clone->regain_step(lcd, chips, function);
	else
		wake(lcd, chips, function);
	hd44780_command(lcd, chips, HD44780_ENTRY_MODE | HD44780_ENTRY_INCREMENT);
}

/* Undoes any upset but that of memory and display control, unseen on a healthy panel. */
void hd44780_resync(struct hd44780 *lcd, unsigned int chips, u8 function)
{
	regain_step(lcd, chips, function);
	hd44780_command(lcd, chips, HD44780_HOME);
}

/*
 * Sets an address, and returns whether every chip reads it back. The flag alone is no proof: lines
 * that nobody drives can pass for a flag that is always clear.
 */
static bool answers_reads(struct hd44780 *lcd)
{
	hd44780_command(lcd, hd44780_all_chips(lcd), HD44780_TEXT_ADDRESS | PROBE_ADDRESS);
	for (unsigned int chip = 0; chip < lcd->bus->chips; chip++)
		if (hd44780_read(lcd, chip, false) != PROBE_ADDRESS)
			return false;
	return true;
}

/* Switches the display of @chips off, and clears it. */
void hd44780_clear(struct hd44780 *lcd, unsigned int chips)
{
	hd44780_command(lcd, chips, HD44780_CONTROL);
	hd44780_command(lcd, chips, HD44780_CLEAR);
}

/*
 * Takes the controllers from power-on, or any other state, to a blank display that is switched off.
 */
void hd44780_start(struct hd44780 *lcd, u8 function)
{
	unsigned int chips = hd44780_all_chips(lcd);

	lcd->polling = false;
	lcd->bus->ops->flush(lcd->bus);
	lcd->bus->ops->wait(lcd->bus, lcd->clone->power_on_ns ?: HD44780_POWER_ON_NS);
	regain_step(lcd, chips, function);

	if (lcd->bus->ops->read) {
		lcd->polling = answers_reads(lcd);
		if (!lcd->polling) {
			/* With R/W grounded at the module, that read was an instruction. */
			lcd->flag_failed = true;
			lcd->bus->ops->wait(lcd->bus, scaled(lcd, HOME_NS));
			regain_step(lcd, chips, function);
		}
	}

	/* After a warm start the display is still on, and the function has not counted. */
	if (lcd->clone->dark_function) {
		hd44780_command(lcd, chips, HD44780_CONTROL);
		regain_step(lcd, chips, function);
	}

	if (lcd->clone->clear)
		lcd->clone->clear(lcd, chips);
	else
		hd44780_clear(lcd, chips);
}

/*
 * Sends what the bus has queued. Returns 0, the bus's first error since the last flush, or
 * -ETIMEDOUT if the busy flag never cleared. hd44780_start() then tries the flag anew.
 */
int hd44780_flush(struct hd44780 *lcd)
{
	int ret = lcd->bus->ops->flush(lcd->bus);

	if (!ret && lcd->timed_out) {
		lcd->flag_failed = true;
		ret = -ETIMEDOUT;
	}
	lcd->timed_out = false;
	return ret;
}
