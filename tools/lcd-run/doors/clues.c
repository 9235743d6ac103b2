// SPDX-License-Identifier: GPL-2.0
/* Says why a program has drawn nothing. */

#include <elf.h>
#include <fcntl.h>
#include <link.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../../common/base/programs.h"
#include "../../common/base/strutils.h"
#include "../../common/display/display.h"
#include "clues.h"

#define DIRECT		"\"sudo lcd-run --direct\""
#define PINS		"--pins RS,E,D4,D5,D6,D7 or --like"
#define FOREIGN		"an expander or controller that lcd-run does not imitate"

/* A program tries one address, or the two usual ones. More than that is a scan. */
#define TRIES_MAX	2

/* One instruction takes four bytes. Fewer can only be meant for the backlight. */
#define INSTRUCTION_BYTES	4

/* A program that names no interpreter has no dynamic loader to load our library. */
static bool is_static(int fd)
{
	ElfW(Ehdr) file;
	ElfW(Phdr) segment;

	if (pread(fd, &file, sizeof(file), 0) != sizeof(file) ||
	    memcmp(file.e_ident, ELFMAG, SELFMAG) != 0 || file.e_phentsize != sizeof(segment))
		return false;

	for (unsigned int i = 0; i < file.e_phnum; i++) {
		off_t at = (off_t)(file.e_phoff + i * sizeof(segment));

		if (pread(fd, &segment, sizeof(segment), at) != sizeof(segment) ||
		    segment.p_type == PT_INTERP)
			return false;
	}
	return true;
}

static bool is_static_program(const char *program)
{
	char *path = program_path(program);
	int fd = path ? open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC) : -1;
	bool found = fd >= 0 && is_static(fd);

	if (fd >= 0)
		close(fd);
	free(path);
	return found;
}

/* Notes that @program is being started, if our library cannot follow into it. */
void clues_note_start(struct clues *clues, const char *program)
{
	const char *name = basename(program);

	if (!clues->sudo && word_index("sudo|doas|pkexec", name) >= 0)
		clues->sudo = format("%s", name);
	if (!clues->static_program && is_static_program(program))
		clues->static_program = format("%s", name);
}

/* Returns the address that the program has tried in vain, or 0. */
static int tried_address(const struct clues *clues)
{
	int count = 0, last = 0;

	for (int address = 0; address < I2C_ADDRESSES; address++) {
		if (clues->tried[address]) {
			last = address;
			count++;
		}
	}
	return count <= TRIES_MAX ? last : 0;
}

static bool is_usual_for_other_chip(int address)
{
	const struct hd44780_module *module;

	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++)
		if (module->bus != BUS_PCF8574 && module->address == address)
			return true;
	return false;
}

/* Returns a message with the list of @gpios between two texts, as complaint() does. */
static const char *with_gpios(const char *before, unsigned long gpios, const char *after)
{
	const char *message;
	char *list = NULL;

	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (gpios & BIT(gpio))
			append(&list, "%s%d", list ? ", " : "", gpio);
	message = complaint("%s GPIO %s%s", before, list, after);
	free(list);
	return message;
}

/*
 * Returns the likely reason that nothing has been drawn, with the cure. It is NULL if the program
 * did not mean to draw through a door, and also if it has left no clue, until it @has_ended.
 */
const char *clues_likely_cause(const struct clues *clues, bool has_ended)
{
	int address = tried_address(clues);

	if (clues->foreign_address)
		return complaint("it speaks to 0x%02x as to " FOREIGN ": use " DIRECT,
				 clues->foreign_address);
	if (clues->uses_display)
		return NULL;
	if (clues->sudo)
		return complaint("it runs %s, which lcd-run cannot follow: %s", clues->sudo,
				 "leave that out, or put it before lcd-run");
	if (clues->port_writes >= INSTRUCTION_BYTES)
		return complaint("it wrote to 0x%02x but never started the display: %s",
				 clues->written_address,
				 "name its wiring with --backpack, or for " FOREIGN " use " DIRECT);
	if (address && is_usual_for_other_chip(address))
		return complaint("it tried address 0x%02x, %s add --address 0x%02x", address,
				 "as for " FOREIGN ": use " DIRECT ", or for a PCF8574", address);
	if (address)
		return complaint("it tried address 0x%02x: add --address 0x%02x", address, address);
	if (clues->outputs)
		return with_gpios("it drove", clues->outputs,
				  ": name those that it has for its LCD with " PINS);
	if (clues->signals & ~BIT(SIGNAL_LIGHT))
		return complaint("it drove the pins but never started the display: %s",
				 "name their order with " PINS);
	if (clues->port_writes || clues->signals || clues->has_found_backpack)
		return NULL;
	if (clues->static_program)
		return complaint("%s is a static program, which lcd-run cannot get into: use %s",
				 clues->static_program, DIRECT);
	if (has_ended)
		return complaint("it ended before it used a backpack or RPi.GPIO: %s",
				 "if it drives the display in another way, try " DIRECT);
	return NULL;
}

/* Returns a message about the pins that have led nowhere, or NULL if there are none. */
const char *clues_dead_pins(const struct clues *clues)
{
	if (!clues->dead_pins)
		return NULL;
	return with_gpios("there is no RPi.GPIO that runs here, so nothing happens on",
			  clues->dead_pins, "");
}
