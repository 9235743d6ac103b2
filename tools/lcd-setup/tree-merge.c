// SPDX-License-Identifier: GPL-2.0
/*
 * Merges an overlay into a tree as the Pi's firmware does. fdt_overlay_apply() cannot, because the
 * parameters must act between its two steps, and a fragment may change another.
 */

#include <stdlib.h>
#include <string.h>

#include "../common/strutils.h"
#include "tree-merge.h"

static u32 last_phandle(struct node *tree)
{
	u32 last = 0;

	for_each_node(node, tree)
		if (node->phandle > last)
			last = node->phandle;
	return last;
}

/* Returns the node that lies under @other as @node lies under @top, or NULL. */
static struct node *counterpart(const struct node *node, const struct node *top, struct node *other)
{
	const char *path = "";

	for (; node != top; node = node->parent)
		path = format("/%s%s", node->name, path);
	return tree_find_path(other, path);
}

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
 * of @tree. One to a label that @tree lacks then refers to nothing.
 */
void overlay_link(struct node *overlay, struct node *tree)
{
	struct node *inner = node_child(overlay, "__local_fixups__");
	const struct node *outer = node_child(overlay, "__fixups__");
	u32 shift = last_phandle(tree);

	for_each_node(node, overlay)
		if (node->phandle)
			node->phandle += shift;
	for_each_node(places, inner)
		shift_references(counterpart(places, inner, overlay), places, shift);
	if (!outer)
		return;

	for_each_property(places, outer) {
		const struct node *node = tree_find_label(tree, places->name);

		for_each_text(place, places)
			set_reference(overlay, format("%s", place), node ? node->phandle : 0);
	}
}

static void merge_content(struct node *target, struct node *content)
{
	for_each_node(from, content) {
		struct node *to = counterpart(from, content, target);

		if (!to)
			to = node_add_child(counterpart(from->parent, content, target), from->name);
		if (from->phandle && from != content)
			to->phandle = from->phandle;
		for_each_property(property, from)
			node_set(to, property->name, property->value, property->size);
	}
}

static struct node *target_in(struct node *tree, const struct node *fragment)
{
	return tree_find_phandle(tree, property_cell(node_property(fragment, "target"), 0));
}

/* A path may begin with an alias. */
static struct node *path_target_in(struct node *tree, const struct node *fragment)
{
	const char *path = node_text(fragment, "target-path"), *alias;
	size_t length;

	if (!path || *path == '/')
		return tree_find_path(tree, path);
	length = strcspn(path, "/");
	alias = node_text(node_child(tree, "aliases"), format("%.*s", (int)length, path));
	return tree_find_path(tree_find_path(tree, alias), path + length);
}

/* Merges the fragments that are awake into @tree. @overlay has been linked to it. */
void overlay_merge(struct node *overlay, struct node *tree)
{
	for_each_child(fragment, overlay) {
		struct node *content = node_child(fragment, "__overlay__");
		struct node *target = target_in(overlay, fragment);

		if (content && target && !node_is_within(target, fragment) && target != overlay)
			merge_content(target, content);
	}

	for_each_child(fragment, overlay) {
		struct node *content = node_child(fragment, "__overlay__");
		struct node *target = path_target_in(tree, fragment) ?: target_in(tree, fragment);

		if (content && target)
			merge_content(target, content);
	}
}
