// SPDX-License-Identifier: GPL-2.0
/*
 * The parameters of a board's tree or of an overlay, in the firmware's own format. Each is a
 * property of __overrides__, and a list of targets: a phandle, and then a string such as "status",
 * "gpios:4", "brcm,pins:0=18" or "brcm,pins:0{left=12,right=13}". Where a string ends just after
 * an =, the value is the cell or the string that follows it.
 *
 * The sign after the name gives the type: one of . ; : # for a number of 1, 2, 4 or 8 bytes, ? for
 * a flag, ! for a flag of the opposite sense, [ for bytes in hex, and none for a string. Bytes
 * are left as they were, and so are the backslashes in a string: neither has to do with a pin.
 */

#include <stdlib.h>
#include <string.h>

#include "../../common/base/strutils.h"
#include "overrides.h"

#define OFFSET_MAX	1024
/* Raspberry Pi's dtmerge takes no more. */
#define VALUE_LENGTH_MAX	255
#define NUMBER_SIGNS	".;:#"
#define WORDS_FOR_ON	"on|yes|y|true"
#define WORDS_FOR_OFF	"off|no|n|false"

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
			otherwise = otherwise ?: value;
		else if (!strcmp(own, key))
			found = found ?: value;
	}
	skip(reader, '}');
	skip(reader, '\0');
	return found ?: otherwise;
}

/* Reads the rest of a target. Returns its value when the user gives @given, or NULL. */
static const char *read_value(struct reader *reader, const char *given, char sign)
{
	const char *value;

	if (skip(reader, '{'))
		return look_up(reader, given);
	if (!skip(reader, '=')) {
		skip(reader, '\0');
		return given;
	}

	value = read_text(reader, "");
	skip(reader, '\0');
	if (*value || sign == '[')
		return value;
	if (sign)
		return format("%u", read_cell(reader));
	value = read_text(reader, "");
	skip(reader, '\0');
	return value;
}

/* The words up and down are for a pin's pull. An empty text is 0. */
static bool parse_number(const char *text, u64 *number)
{
	char *end;

	*number = strtoull(text, &end, 0);
	if (!*end)
		return true;
	if (!strcmp(text, "up"))
		*number = 2;
	else
		*number = word_index(WORDS_FOR_ON "|down", text) >= 0;
	return *number || word_index(WORDS_FOR_OFF, text) >= 0;
}

/* As in "+1-2": + and - wake a fragment or put it to sleep, and = and ! follow the value. */
static bool switch_fragments(struct node *overlay, const char *list, const char *value)
{
	u64 number;
	bool on = !parse_number(value, &number) || number;

	for (char *end; *list; list = end) {
		long index = strtol(list + 1, &end, 10);
		struct node *fragment = node_child(overlay, format("fragment@%ld", index)) ?:
					node_child(overlay, format("fragment-%ld", index));
		struct node *content = node_child(fragment, "__overlay__") ?:
				       node_child(fragment, "__dormant__");
		bool awake = *list == '+' || *list == (on ? '=' : '!');

		if (!fragment || !strchr("+-=!", *list))
			return false;
		if (content)
			content->name = awake ? "__overlay__" : "__dormant__";
	}
	return true;
}

/* Returns the status that a node gets from a parameter's @value. */
const char *status_from_value(const char *value)
{
	if (word_index(WORDS_FOR_ON "|enable|1", value) >= 0)
		return "okay";
	return word_index(WORDS_FOR_OFF "|0", value) >= 0 ? "disabled" : value;
}

/* Returns whether the kernel uses a node that has this @status. */
bool status_is_okay(const char *status)
{
	return word_index("okay|ok", status) >= 0;
}

static void set_text(struct node *node, const char *name, const char *value)
{
	if (!strcmp(name, "status"))
		value = status_from_value(value);
	if (!strcmp(name, "name"))
		node->name = format("%s", value);
	else
		node_set(node, name, value, strlen(value) + 1);
}

static bool set_flag(struct node *node, const char *name, bool inverted, const char *value)
{
	u64 number;

	if (!parse_number(value, &number))
		return false;
	if (!number == inverted)
		node_set(node, name, "", 0);
	else
		node_unset(node, name);
	return true;
}

/* @kind is a sign and an offset, as in ":4". */
static bool set_number(struct node *node, const char *name, const char *kind, const char *value)
{
	size_t size = 1U << strcspn(NUMBER_SIGNS, format("%c", *kind));
	size_t offset = strtoul(kind + 1, NULL, 10);
	struct property *property = node_property(node, name);
	const char *address = strchr(node->name, '@');
	bool is_address = !strcmp(name, "reg");
	u64 number;

	if (offset > OFFSET_MAX || !parse_number(value, &number))
		return false;

	/* The new address keeps two uses of one overlay apart. */
	if (is_address && !offset && address)
		node->name = format("%.*s@%x", (int)(address - node->name), node->name,
				    (u32)number);

	if (!property || property->size < offset + size) {
		char longer[OFFSET_MAX + sizeof(number)] = {};

		/* A node without such a property has its address in its name alone. */
		if (is_address)
			return true;
		if (property)
			memcpy(longer, property->value, property->size);
		node_set(node, name, longer, offset + size);
		property = node_property(node, name);
	}
	for (; size; number >>= 8)
		property->value[offset + --size] = (char)number;
	return true;
}

static bool set_target(struct node *tree, struct reader *reader, const char *given)
{
	u32 phandle = read_cell(reader);
	struct node *node = tree_find_phandle(tree, phandle);
	const char *name, *kind, *value;

	if (!phandle) {
		const char *list = read_text(reader, "");

		skip(reader, '\0');
		return switch_fragments(tree, list, given);
	}

	name = skip(reader, '#') ? "#" : "";
	name = format("%s%s", name, read_text(reader, NUMBER_SIGNS "?![={"));
	kind = read_text(reader, "={");
	value = read_value(reader, given, *kind);
	if (!node || !value)
		return false;

	switch (*kind) {
	case '\0':
		set_text(node, name, value);
		return true;
	case '[':
		return true;
	case '?':
	case '!':
		return set_flag(node, name, *kind == '!', value);
	default:
		return set_number(node, name, kind, value);
	}
}

/* Sets a parameter of a tree or an overlay, up to the first target that does not take @value. */
enum parameter_result tree_set_parameter(struct node *tree, const char *name, const char *value)
{
	const struct property *list = node_property(node_child(tree, "__overrides__"), name);
	struct property unchanging;
	struct reader reader = { &unchanging };

	if (!list)
		return PARAMETER_UNKNOWN;
	if (strlen(value) > VALUE_LENGTH_MAX)
		return PARAMETER_BAD_VALUE;
	unchanging = *list;
	while (reader.at + CELL < unchanging.size)
		if (!set_target(tree, &reader, value))
			return PARAMETER_BAD_VALUE;
	return PARAMETER_SET;
}
