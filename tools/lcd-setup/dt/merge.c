// SPDX-License-Identifier: GPL-2.0
/*
 * Merges an overlay into a tree as the Pi's firmware does. fdt_overlay_apply() cannot, because the
 * parameters must act between its two steps, and a fragment may change another.
 */

#include <stdlib.h>
#include <string.h>

#include "../../common/base/strutils.h"
#include "merge.h"

/* @places lists the offset of each reference in each property of @node. */
static void shift_references(struct node *node, const struct node *places, u32 shift)
{
	for_each_property(offsets, places) {
		struct property *property = node_property(node, offsets->name);

		for (size_t at = 0; at < offsets->size; at += CELL) {
			u32 offset = property_cell(offsets, at);
			u32 phandle = property_cell(property, offset);

			property_set_cell(property, offset, phandle + shift);
		}
	}
}

/* @place is as in "/fragment@0/__overlay__/key:gpios:0". */
static void set_reference(struct node *overlay, char *place, u32 phandle)
{
	const char *path = strsep(&place, ":"), *name = strsep(&place, ":");

	if (place)
		property_set_cell(node_property(tree_find_path(overlay, path), name),
				  strtoul(place, NULL, 10), phandle);
}

/*
 * Makes the phandles of @overlay differ from those of @tree, and points its references at the nodes
 * of @tree. Returns a label that @tree lacks, or NULL. A reference to that refers to nothing.
 */
const char *overlay_link(struct node *overlay, struct node *tree)
{
	struct node *inner = node_child(overlay, "__local_fixups__");
	const struct node *outer = node_child(overlay, "__fixups__");
	const char *missing = NULL;
	u32 shift = tree_last_phandle(tree);

	for_each_node(node, overlay)
		if (node->phandle)
			node->phandle += shift;
	for_each_node(places, inner) {
		char *path = node_path(places, inner);

		shift_references(tree_find_path(overlay, path), places, shift);
		free(path);
	}
	if (!outer)
		return NULL;

	for_each_property(places, outer) {
		const struct node *node = tree_find_label(tree, places->name);

		if (!node)
			missing = places->name;
		for_each_text(place, places)
			set_reference(overlay, format("%s", place), node ? node->phandle : 0);
	}
	return missing;
}

static void merge_content(struct node *target, struct node *content)
{
	const struct node *last = content;
	struct node *to = target;

	for_each_node(from, content) {
		if (from != content) {
			/* Climb as far in the target as the walk has climbed in the content. */
			for (; last != from->parent; last = last->parent)
				to = to->parent;
			to = node_child(to, from->name) ?: node_add_first_child(to, from->name);
			to->phandle = from->phandle ?: to->phandle;
			last = from;
		}
		for_each_property(property, from)
			node_set(to, property->name, property->value, property->size);
	}
}

/* A path wins over a phandle, and may begin with an alias. */
static struct node *target_in(struct node *tree, const struct node *fragment)
{
	const char *path = node_text(fragment, "target-path"), *alias;
	size_t length;

	if (!path)
		return tree_find_phandle(tree, property_cell(node_property(fragment, "target"), 0));
	if (*path == '/')
		return tree_find_path(tree, path);
	length = strcspn(path, "/");
	alias = node_text(node_child(tree, "aliases"), format("%.*s", (int)length, path));
	return tree_find_path(tree_find_path(tree, alias), path + length);
}

/* Returns the node of its own overlay that @fragment changes, if it is awake; or NULL. */
struct node *fragment_inner_target(struct node *fragment)
{
	struct node *overlay = fragment->parent, *target;

	if (!node_child(fragment, "__overlay__") || node_property(fragment, "target-path"))
		return NULL;
	target = target_in(overlay, fragment);
	return target == overlay || node_is_within(target, fragment) ? NULL : target;
}

/* Merges a fragment that has an inner target into that, and puts it to sleep. */
void fragment_merge_inwards(struct node *fragment)
{
	struct node *content = node_child(fragment, "__overlay__");

	merge_content(fragment_inner_target(fragment), content);
	content->name = "__dormant__";
}

/* Sets a label or an alias. A @path into a fragment becomes that of the node which it has made. */
static void set_path(struct node *names, const struct property *path, struct node *overlay)
{
	struct node *tree = names->parent, *node = tree_find_path(overlay, path->value);
	const char *merged = path->value;

	for_each_child(fragment, overlay) {
		const struct node *content = node_child(fragment, "__overlay__");
		const struct node *target = target_in(tree, fragment);

		if (content && target && node_is_within(node, content))
			merged = format("%s%s", node_path(target, tree), node_path(node, content));
	}
	node_set(names, path->name, merged, strlen(merged) + 1);
}

/* An overlay's labels are its own, except for those that it lists. */
static void export_labels(struct node *overlay, struct node *tree)
{
	const struct node *labels = node_child(overlay, "__symbols__");
	struct node *known = node_child(tree, "__symbols__");

	if (!labels || !known)
		return;
	for_each_property(label, labels)
		if (node_property(node_child(overlay, "__exports__"), label->name))
			set_path(known, label, overlay);
}

/*
 * Merges the fragments that are awake into @tree. @overlay has been linked to it.
 * Returns false if one was left out because @tree lacks its target.
 */
bool overlay_merge(struct node *overlay, struct node *tree)
{
	bool whole = true;

	for_each_child(fragment, overlay)
		if (fragment_inner_target(fragment))
			fragment_merge_inwards(fragment);

	for_each_child(fragment, overlay) {
		struct node *content = node_child(fragment, "__overlay__");
		struct node *target = target_in(tree, fragment);

		if (!content)
			continue;
		if (!target)
			whole = false;
		else if (target != node_child(tree, "aliases"))
			merge_content(target, content);
		else
			for_each_property(alias, content)
				set_path(target, alias, overlay);
	}
	export_labels(overlay, tree);
	return whole;
}
