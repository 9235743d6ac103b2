// SPDX-License-Identifier: GPL-2.0
/* Which pins another overlay takes, read from its file alone, for when there is no board's tree. */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/base/numbers.h"
#include "../../common/base/strutils.h"
#include "../../common/display/pinout.h"
#include "lone-overlay.h"
#include "nodes.h"

/* Our own note in a fragment. Renaming its child, as the firmware does, would break the paths. */
#define AWAKE		"auxlcd,awake"

/* Labels of the board's tree that stand for pins. The UARTs from 2 on are a Pi 4's. */
static const struct {
	const char *labels;
	unsigned long pins;
} buses[] = {
	{ "i2s|i2s_clk_producer|i2s_clk_consumer", I2S_GPIOS }, { "i2c1|i2c_arm", I2C_GPIOS },
	{ "spi0", GPIOS(7, 11) }, { "spi1", GPIOS(19, 21) }, { "uart0|uart1", UART_GPIOS },
	{ "uart2", GPIOS(0, 1) }, { "uart3", GPIOS(4, 5) }, { "uart4", GPIOS(8, 9) },
	{ "uart5", GPIOS(12, 13) }, { "dpi_18bit_gpio0", GPIOS(0, 21) },
	{ "dpi_18bit_cpadhi_gpio0", GPIOS(0, 9) | GPIOS(12, 17) | GPIOS(20, 25) },
};

static unsigned long pin_at(const void *fdt, int node, const char *name, long offset)
{
	int size;
	const char *value = fdt_getprop(fdt, node, name, &size);
	u32 pin;

	if (!value || offset < 0 || offset > size - CELL)
		return 0;
	pin = fdt32_ld((const fdt32_t *)(value + offset));
	return pin < HEADER_GPIOS ? BIT(pin) : 0;
}

/* For a fragment's switch, the firmware takes any text that is not a word for off as on. */
static bool is_on(const char *value)
{
	bool on;

	return !parse_flag(value, &on) || on;
}

/* As in "+1-2": + and - wake a fragment or put it to sleep, and = and ! follow the value. */
static void switch_fragments(void *fdt, const char *list, bool on)
{
	for (char *end; *list && strchr("+-=!", *list); list = end) {
		long number = strtol(list + 1, &end, 10);
		int node = fdt_path_offset(fdt, format("/fragment@%ld", number));

		fdt_setprop_u32(fdt, node, AWAKE, *list == '+' || *list == (on ? '=' : '!'));
	}
}

/* As in "gpios:4", or "brcm,pins:0=18" for a value of its own. Other kinds hold no pin. */
static void set_cell(void *fdt, u32 phandle, const char *target, const char *value)
{
	int length = (int)strcspn(target, ":"), size;
	char *cells = fdt_getprop_namelen_w(fdt, fdt_node_offset_by_phandle(fdt, phandle), target,
					    length, &size);
	char *end;
	long offset = cells && target[length] ? strtol(target + length + 1, &end, 10) : -1;

	if (offset >= 0 && offset <= size - CELL && *end != '{')
		fdt32_st(cells + offset, strtoul(*end == '=' ? end + 1 : value, NULL, 0));
}

/* A parameter is a list of a phandle and a string each, the firmware's own format. */
static void apply_parameter(void *fdt, const char *name, const char *value)
{
	int size = 0;
	const char *list = fdt_getprop(fdt, fdt_path_offset(fdt, "/__overrides__"), name, &size);
	/* A copy, since a change moves the tree. */
	char *copy = list ? memcpy(allocate(size + 1), list, size) : NULL;

	for (const char *at = copy; at && size > CELL && memchr(at + CELL, '\0', size - CELL);) {
		u32 phandle = fdt32_ld((const fdt32_t *)at);
		const char *target = at + CELL;
		int length = CELL + (int)strlen(target) + 1;

		if (phandle)
			set_cell(fdt, phandle, target, value);
		else
			switch_fragments(fdt, target, is_on(value));
		/* After "target:0=" comes the cell that it is set to. */
		if (*target && at[length - 2] == '=')
			length += CELL;
		at += length;
		size -= length;
	}
	free(copy);
}

static bool has_status(const void *fdt, int node, const char *status)
{
	return fdt_stringlist_search(fdt, node, "status", status) == 0;
}

/* Whether @node is in a fragment that is awake, and under no node that is disabled. */
static bool is_active(const void *fdt, int node)
{
	const fdt32_t *awake;
	const char *name = "";

	for (; fdt_node_depth(fdt, node) >= 2; node = fdt_parent_offset(fdt, node)) {
		if (has_status(fdt, node, "disabled"))
			return false;
		name = fdt_get_name(fdt, node, NULL);
	}
	awake = fdt_getprop(fdt, node, AWAKE, NULL);
	return awake ? fdt32_ld(awake) : !strcmp(name, "__overlay__");
}

/* @place is where the overlay names @label, as in "/fragment@0/__overlay__/key:gpios:0". */
static unsigned long pins_of_reference(const void *fdt, const char *label, char *place)
{
	const char *path = strsep(&place, ":"), *property = strsep(&place, ":");
	int node = place ? fdt_path_offset(fdt, path) : -1;
	bool is_target = node >= 0 && !strcmp(property, "target");

	if (is_target)
		node = fdt_first_subnode(fdt, node);
	if (node < 0 || !is_active(fdt, node))
		return 0;

	if (!strcmp(label, "gpio") && !strcmp(property, "interrupt-parent"))
		return pin_at(fdt, node, "interrupts", 0);
	if (!strcmp(label, "gpio"))
		return pin_at(fdt, node, property, strtol(place, NULL, 10) + CELL);
	if (is_target && !has_status(fdt, node, "okay"))
		return 0;
	for (size_t i = 0; i < ARRAY_SIZE(buses); i++)
		if (word_index(buses[i].labels, label) >= 0)
			return buses[i].pins;
	return 0;
}

/* Returns the GPIOs of a pin group, which are numbers or, as on a Pi 5, names. */
static unsigned long group_pins(const void *fdt, int node)
{
	unsigned long pins = 0;
	const char *name;

	for (long i = 0; i < HEADER_GPIOS; i++)
		pins |= pin_at(fdt, node, "brcm,pins", i * CELL);
	for (int i = 0; (name = fdt_stringlist_get(fdt, node, "pins", i, NULL)); i++)
		pins |= gpio_named(name);
	return pins;
}

/*
 * Adds to @taken what the overlay at @path takes with those @parameters, which commas separate.
 * Returns false if the file cannot be read.
 */
bool overlay_pins_read(const char *path, const char *parameters, struct overlay_pins *taken)
{
	void *fdt = tree_read_flat(path);
	int fixups, property;

	if (!fdt)
		return false;
	for (char *rest = format("%s", parameters), *value; (value = strsep(&rest, ","));) {
		const char *name = strsep(&value, "=");

		apply_parameter(fdt, name, value ?: "1");
	}

	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL))
		if (group_pins(fdt, node) && is_active(fdt, node))
			taken->gpios |= group_pins(fdt, node);

	fixups = fdt_path_offset(fdt, "/__fixups__");
	fdt_for_each_property_offset(property, fdt, fixups) {
		const char *label = "", *place;

		fdt_getprop_by_offset(fdt, property, &label, NULL);
		for (int i = 0; (place = fdt_stringlist_get(fdt, fixups, label, i, NULL)); i++) {
			unsigned long found = pins_of_reference(fdt, label, format("%s", place));

			if (found == I2C_GPIOS)
				taken->uses_i2c = true;
			else
				taken->gpios |= found;
		}
	}
	free(fdt);
	return true;
}
