// SPDX-License-Identifier: GPL-2.0
/* Which of the header's GPIOs the devices of a tree take. */

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/base/strutils.h"
#include "../../common/display/pinout.h"
#include "../dt/overrides.h"
#include "nodes.h"

struct board {
	struct node *tree;
	const struct node *header;
	const struct node *uart_group;
};

static unsigned long gpio_numbered(unsigned long number)
{
	return number < HEADER_GPIOS ? BIT(number) : 0;
}

/* Returns the mask of the header's GPIO that a name such as "gpio12" stands for, or 0. */
static unsigned long gpio_named(const char *name)
{
	const char *digits = starts_with(name, "gpio") ? name + strlen("gpio") : "";

	if (!*digits || digits[strspn(digits, "0123456789")])
		return 0;
	return gpio_numbered(strtoul(digits, NULL, 10));
}

/* Returns the GPIOs in a list where each has @cells cells, of which its number is the first. */
static unsigned long numbered_pins(const struct property *list, size_t cells)
{
	unsigned long pins = 0;

	for (size_t at = 0; list && at + CELL <= list->size; at += cells * CELL)
		pins |= gpio_numbered(property_cell(list, at));
	return pins;
}

static unsigned long group_pins(const struct board *board, struct node *group)
{
	unsigned long pins = 0;

	if (!node_is_within(group, board->header))
		return 0;
	/* The firmware fills this group in. */
	if (group == board->uart_group && !property_cell(node_property(group, "brcm,pins"), 0))
		return UART_GPIOS;

	for_each_node(node, group) {
		const struct property *names = node_property(node, "pins");

		pins |= numbered_pins(node_property(node, "brcm,pins"), 1);
		if (!names)
			continue;
		for_each_text(name, names)
			pins |= gpio_named(name);
	}
	return pins;
}

static unsigned long pinctrl_pins(const struct board *board, const struct property *groups)
{
	unsigned long pins = 0;

	for (size_t at = 0; at < groups->size; at += CELL) {
		struct node *group = tree_find_phandle(board->tree, property_cell(groups, at));

		pins |= group_pins(board, group);
	}
	return pins;
}

/* Each entry of @list is a chip, and then as many cells as that chip's property @count says. */
static unsigned long referred_pins(const struct board *board, const struct property *list,
				   const char *count)
{
	unsigned long pins = 0;

	for (size_t at = 0; at + CELL < list->size; at += CELL) {
		const struct node *chip = tree_find_phandle(board->tree, property_cell(list, at));
		size_t cells = property_cell(node_property(chip, count), 0);

		if (chip == board->header)
			pins |= gpio_numbered(property_cell(list, at + CELL));
		if (cells > list->size / CELL)
			break;
		at += cells * CELL;
	}
	return pins;
}

static unsigned long property_pins(const struct board *board, const struct node *node,
				   const struct property *property)
{
	const char *name = property->name;

	if (starts_with(name, "pinctrl-") && isdigit((u8)name[strlen("pinctrl-")]))
		return pinctrl_pins(board, property);
	if (!strcmp(name, "interrupts-extended"))
		return referred_pins(board, property, "#interrupt-cells");
	if (!strcmp(name, "interrupt-parent") &&
	    property_cell(property, 0) == board->header->phandle)
		return numbered_pins(node_property(node, "interrupts"), 2);
	if (!strstr(name, "gpio"))
		return 0;

	if (node_property(node, "gpio-hog")) {
		if (node->parent == board->header && !strcmp(name, "gpios"))
			return numbered_pins(property, 2);
		return 0;
	}
	if (fnmatch("*gpio", name, 0) && fnmatch("*gpios", name, 0) &&
	    word_index("gpio-sck|gpio-mosi|gpio-miso", name) < 0)
		return 0;
	return referred_pins(board, property, "#gpio-cells");
}

static bool is_enabled(const struct node *node)
{
	for (; node; node = node->parent) {
		const char *status = node_text(node, "status");

		if (status && !status_is_okay(status))
			return false;
	}
	return true;
}

/* These hold names and paths, in properties that may be called anything. */
static bool is_index(const struct node *node)
{
	return starts_with(node->name, "__") || !strcmp(node->name, "aliases");
}

/* Returns the GPIOs of all devices that are enabled, but for @ignored, which may be NULL. */
unsigned long tree_pins(struct node *tree, const struct node *ignored)
{
	const struct board board = {
		.tree = tree,
		.header = tree_find_label(tree, HEADER_LABEL),
		.uart_group = tree_find_label(tree, "uart0_pins"),
	};
	unsigned long pins = 0;

	if (!board.header)
		return 0;
	for_each_node(node, tree) {
		if (node == ignored || is_index(node) || !is_enabled(node))
			continue;
		for_each_property(property, node)
			pins |= property_pins(&board, node, property);
	}
	return pins;
}
