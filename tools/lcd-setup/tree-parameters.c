// SPDX-License-Identifier: GPL-2.0
/*
 * The parameters of a board's tree or of an overlay, in the firmware's own format. Each is a
 * property of __overrides__, and a list of targets: a phandle, and then a string such as "status",
 * "gpios:4", "brcm,pins:0=18" or "brcm,pins:0{left=12,right=13}". Where a string ends just after
 * an =, the value is the cell that follows it.
 */

#include <stdlib.h>
#include <string.h>

#include "../common/numbers.h"
#include "../common/strutils.h"
#include "tree-parameters.h"

#define OFFSET_MAX	1024

struct reader {
	const struct property *list;
	size_t at;
};

static char peek(const struct reader *reader)
{
	if (reader->at >= reader->list->size)
		return '\0';
	return reader->list->value[reader->at];
}

/* Steps over the next byte if it is @wanted, and returns whether it was. */
static bool skip(struct reader *reader, char wanted)
{
	if (peek(reader) != wanted)
		return false;
	reader->at++;
	return true;
}

/* Reads up to one of @ends, or to the end of the string. */
static char *read_text(struct reader *reader, const char *ends)
{
	const char *start = peek(reader) ? reader->list->value + reader->at : "";
	size_t length = strcspn(start, ends);

	reader->at += length;
	return format("%.*s", (int)length, start);
}

static u32 read_cell(struct reader *reader)
{
	u32 cell = property_cell(reader->list, reader->at);

	reader->at += CELL;
	return cell;
}

static const char *read_table_value(struct reader *reader)
{
	const char *value;

	if (skip(reader, '\0'))
		return format("%u", read_cell(reader));
	if (skip(reader, '\'')) {
		value = read_text(reader, "'");
		skip(reader, '\'');
		return value;
	}
	value = read_text(reader, ",}");
	skip(reader, '\0');
	return value;
}

/* Reads a table, and returns what it has for @key, or else for the empty key; or NULL. */
static const char *look_up(struct reader *reader, const char *key)
{
	const char *found = NULL, *otherwise = NULL;

	while (peek(reader) && peek(reader) != '}') {
		const char *own = read_text(reader, "=,}");
		const char *value = skip(reader, '=') ? read_table_value(reader) : key;

		skip(reader, ',');
		if (!*own)
			otherwise = value;
		else if (!strcmp(own, key))
			found = value;
	}
	skip(reader, '}');
	skip(reader, '\0');
	return found ?: otherwise;
}

/* Reads the rest of a target. Returns its value when the user gives @given, or NULL. */
static const char *read_value(struct reader *reader, const char *given, bool is_cell)
{
	const char *value = given;

	if (skip(reader, '{'))
		return look_up(reader, given);
	if (skip(reader, '='))
		value = read_text(reader, "");
	skip(reader, '\0');
	if (value != given && !*value && is_cell)
		return format("%u", read_cell(reader));
	return value;
}

/* The firmware takes any text that is not a word for off as on. */
static bool is_on(const char *value)
{
	bool on;

	return parse_flag(value, &on) ? on : strcmp(value, "disabled") != 0;
}

/* As in "+1-2": + and - wake a fragment or put it to sleep, and = and ! follow the value. */
static void switch_fragments(struct node *overlay, const char *list, bool on)
{
	for (char *end; *list && strchr("+-=!", *list); list = end) {
		long number = strtol(list + 1, &end, 10);
		struct node *fragment = node_child(overlay, format("fragment@%ld", number));
		struct node *content = node_child(fragment, "__overlay__");
		bool awake = *list == '+' || *list == (on ? '=' : '!');

		if (!content)
			content = node_child(fragment, "__dormant__");
		if (content)
			content->name = awake ? "__overlay__" : "__dormant__";
	}
}

static void set_text(struct node *node, const char *name, const char *value)
{
	if (!strcmp(name, "status"))
		value = is_on(value) ? "okay" : "disabled";
	if (!strcmp(name, "name"))
		node->name = format("%s", value);
	else
		node_set(node, name, value, strlen(value) + 1);
}

static void set_cell(struct node *node, const char *name, size_t offset, const char *value)
{
	const struct property *old = node_property(node, name);
	bool on;
	u32 cell = parse_flag(value, &on) ? on : strtoul(value, NULL, 0);

	if (offset > OFFSET_MAX)
		return;
	if (!old || old->size < offset + CELL) {
		char longer[OFFSET_MAX + CELL] = {};

		if (old)
			memcpy(longer, old->value, old->size);
		node_set(node, name, longer, offset + CELL);
	}
	property_set_cell(node_property(node, name), offset, cell);

	/* The new address keeps two uses of one overlay apart. */
	if (!strcmp(name, "reg") && !offset)
		node->name = format("%.*s@%x", (int)strcspn(node->name, "@"), node->name, cell);
}

/* Flags, bytes and numbers of other sizes than a cell hold no pin, and are left as they are. */
static void set_target(struct node *tree, struct reader *reader, const char *given)
{
	u32 phandle = read_cell(reader);
	struct node *node = tree_find_phandle(tree, phandle);
	const char *name, *kind, *value;

	if (!phandle) {
		switch_fragments(tree, read_text(reader, ""), is_on(given));
		skip(reader, '\0');
		return;
	}

	name = skip(reader, '#') ? "#" : "";
	name = format("%s%s", name, read_text(reader, ".;:#?![={"));
	kind = read_text(reader, "={");
	value = read_value(reader, given, *kind == ':');
	if (!node || !value)
		return;
	if (*kind == ':')
		set_cell(node, name, strtoul(kind + 1, NULL, 10), value);
	else if (!*kind)
		set_text(node, name, value);
}

/* Sets a parameter of a tree or an overlay. Returns false if it has none of that name. */
bool tree_set_parameter(struct node *tree, const char *name, const char *value)
{
	const struct property *list = node_property(node_child(tree, "__overrides__"), name);
	struct property unchanging;
	struct reader reader = { &unchanging };

	if (!list)
		return false;
	unchanging = *list;
	while (reader.at + CELL < unchanging.size)
		set_target(tree, &reader, value);
	return true;
}
