// SPDX-License-Identifier: GPL-2.0
/* The backpack's door: which addresses answer, and what the bits of their ports are wired to. */

#include <stdlib.h>

#include "../../common/base/strutils.h"
#include "../../common/display/values.h"
#include "../../common/system/i2c-dev.h"
#include "backpacks.h"

#define DATA_LINES	4

/* On a backpack, DB0 to DB3 are left to the controller's own pull-ups. */
#define OPEN_LINES	(0xfU << SIGNAL_DB0)

/* Those of a PCF8574 and of a PCF8574A, with no jumper bridged. */
static const int usual_addresses[] = { 0x27, 0x3f };

/* Returns the backpack at @address, which is new unless there is one. */
static struct backpack *backpack_at(struct backpacks *backpacks, int address)
{
	for (int i = 0; i < backpacks->count; i++)
		if (backpacks->list[i].address == address)
			return &backpacks->list[i];

	backpacks->list[backpacks->count] = (struct backpack){
		.address = address,
		.wiring = *lcd_backpack_at(0),
		.own_bus = NO_REAL_BUS,
		.port = 0xff,
	};
	return &backpacks->list[backpacks->count++];
}

static void add_own(struct backpacks *backpacks, const struct display_config *display)
{
	struct backpack *own = backpack_at(backpacks, display->address);

	own->own_bus = display->bus;
	if (display->module->bus != BUS_PCF8574) {
		own->may_be_foreign = !own->is_named;
		return;
	}
	own->wiring = *display->backpack;
	if (display->light_active_low)
		own->wiring.light_active_low = true;
}

/*
 * Puts a backpack at @address, or if that is NO_ADDRESS at the usual ones; and another where the
 * real @display is, if that is known. @wiring is for them all, unless it is NULL.
 */
void backpacks_init(struct backpacks *backpacks, const struct display_config *display, int address,
		    const struct lcd_backpack_wiring *wiring)
{
	backpacks->count = 0;
	if (address != NO_ADDRESS)
		backpack_at(backpacks, address)->is_named = true;
	for (size_t i = 0; address == NO_ADDRESS && i < ARRAY_SIZE(usual_addresses); i++)
		backpack_at(backpacks, usual_addresses[i]);
	if (display && display->overlay == OVERLAY_I2C)
		add_own(backpacks, display);

	for (int i = 0; wiring && i < backpacks->count; i++)
		backpacks->list[i].wiring = *wiring;
}

static bool has_real_chip(int bus, int address)
{
	char *path = format("/dev/i2c-%d", bus);
	bool found = !i2c_open_fault(path) && i2c_probe_or_die(path, address) != ABSENT;

	free(path);
	return found;
}

/* A bus is probed only once, so that the answer cannot change in the middle of an instruction. */
static bool gives_way(struct backpack *backpack, int bus)
{
	if (backpack->is_named || bus < 0 || bus > LAST_I2C_BUS || bus == backpack->own_bus)
		return false;

	if (!backpack->is_probed[bus])
		backpack->has_real_chip[bus] = has_real_chip(bus, backpack->address);
	backpack->is_probed[bus] = true;
	return backpack->has_real_chip[bus];
}

/* Returns the index of the backpack that answers at @address on @bus, or NO_ANSWER. */
int backpacks_find(struct backpacks *backpacks, int bus, int address, struct clues *clues)
{
	for (int i = 0; i < backpacks->count; i++) {
		if (backpacks->list[i].address == address && !gives_way(&backpacks->list[i], bus)) {
			clues->has_found_backpack = true;
			return i;
		}
	}

	if (address >= 0 && address < I2C_ADDRESSES && is_module_address(address))
		clues->tried[address] = true;
	return NO_ANSWER;
}

static void set_port(struct backpack *backpack, struct module *module, u8 port)
{
	const struct lcd_backpack_wiring *wiring = &backpack->wiring;
	unsigned int lines = OPEN_LINES;

	if (port & BIT(wiring->rs))
		lines |= BIT(SIGNAL_RS);
	if (port & BIT(wiring->rw))
		lines |= BIT(SIGNAL_RW);
	if (port & BIT(wiring->enable))
		lines |= BIT(SIGNAL_E);
	for (unsigned int i = 0; i < DATA_LINES; i++)
		if (port & BIT(wiring->db4 + i))
			lines |= BIT(SIGNAL_DB4 + i);

	backpack->port = port;
	module->has_four_lines = true;
	module_set_lines(module, lines);
	module_set_light(module, (bool)(port & BIT(wiring->light)) != wiring->light_active_low);
}

/* Takes the bytes of one transfer. */
void backpack_write(struct backpack *backpack, struct module *module, const u8 *bytes,
		    size_t count, struct clues *clues)
{
	/* The other chips want a register or a control byte first, never one byte alone. */
	if (backpack->may_be_foreign && count > 1)
		backpack->is_foreign = true;
	backpack->may_be_foreign = false;
	if (backpack->is_foreign) {
		clues->foreign_address = backpack->address;
		return;
	}

	clues->port_writes += count;
	clues->written_address = backpack->address;
	for (size_t i = 0; i < count; i++)
		set_port(backpack, module, bytes[i]);
}

/* Returns the levels on the port. A high pin is only pulled up, so the module can pull it down. */
u8 backpack_read(const struct backpack *backpack, const struct module *module)
{
	unsigned int lines = module_read_lines(module);
	u8 port = backpack->port;

	if (!(lines & BIT(SIGNAL_RW)))
		return port;
	for (unsigned int i = 0; i < DATA_LINES; i++)
		if (!(lines & BIT(SIGNAL_DB4 + i)))
			port &= ~BIT(backpack->wiring.db4 + i);
	return port;
}
