// SPDX-License-Identifier: GPL-2.0
/*
 * A device tree as linked nodes. In libfdt's flat form, each search reads the file from its start
 * and each change moves every node after it. A function that looks for something takes NULL for
 * the place to look in, and then finds nothing.
 */

#include <fcntl.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../common/base/strutils.h"
#include "tree.h"

/* lcd-setup's man page states these limits. */
#define FILE_SIZE_MAX	(512L * 1024)
#define ENTRIES_MAX	16384
#define NAME_LENGTH_MAX	255
#define DEPTH_MAX	32

/*
 * Returns whether the nodes and properties are within the limits. This must come before any other
 * walk, because libfdt 1.6 follows a negative length backwards, and then never ends.
 */
static bool is_within_limits(const void *fdt)
{
	int entries = 0, depth = 0, next;

	for (int at = 0; ; at = next) {
		const char *name = "";
		int size = 0;

		switch (fdt_next_tag(fdt, at, &next)) {
		case FDT_BEGIN_NODE:
			if (depth >= DEPTH_MAX)
				return false;
			name = fdt_get_name(fdt, at, NULL);
			depth++;
			entries++;
			break;
		case FDT_END_NODE:
			depth--;
			break;
		case FDT_PROP:
			if (!fdt_getprop_by_offset(fdt, at, &name, &size))
				return false;
			entries++;
			break;
		case FDT_END:
			return next >= 0;
		}
		if (!name || strlen(name) > NAME_LENGTH_MAX || entries > ENTRIES_MAX || depth < 0 ||
		    size < 0 || size > FILE_SIZE_MAX)
			return false;
	}
}

/*
 * Returns a .dtb or .dtbo file with room to grow, to be freed; or NULL if it is missing, damaged or
 * beyond the limits.
 */
void *tree_read_flat(const char *path)
{
	/* A FIFO must not keep us waiting. */
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	size_t size = 0;
	ssize_t count;
	char *fdt;

	if (fd < 0)
		return NULL;
	fdt = allocate(FILE_SIZE_MAX);
	/* A file in /sys gives one page at a time. */
	while ((count = read(fd, fdt + size, FILE_SIZE_MAX - size)) > 0)
		size += count;
	close(fd);

	/* libfdt's own check is not safe with the names of a version before 16. */
	if (size > 0 && fdt_version(fdt) >= 16 && fdt_totalsize(fdt) <= size &&
	    !fdt_check_header(fdt) && is_within_limits(fdt) && !fdt_check_full(fdt, size) &&
	    !fdt_open_into(fdt, fdt, FILE_SIZE_MAX))
		return fdt;
	free(fdt);
	return NULL;
}

static void read_properties(struct node *node, const void *fdt, int offset)
{
	int at;

	fdt_for_each_property_offset(at, fdt, offset) {
		const char *name;
		int size;
		const void *value = fdt_getprop_by_offset(fdt, at, &name, &size);

		node_set(node, name, value, size);
	}
	node->phandle = property_cell(node_property(node, "phandle"), 0);
}

/* Returns the tree in a .dtb or .dtbo file, or NULL if tree_read_flat() refuses that. */
struct node *tree_read(const char *path)
{
	struct node *parents[DEPTH_MAX] = {};
	void *fdt = tree_read_flat(path);
	int depth = 0;

	if (!fdt)
		return NULL;
	for (int at = 0; at >= 0 && depth >= 0; at = fdt_next_node(fdt, at, &depth)) {
		const char *name = fdt_get_name(fdt, at, NULL);

		if (!name)
			break;
		parents[depth] = node_add_child(depth ? parents[depth - 1] : NULL, name);
		read_properties(parents[depth], fdt, at);
	}
	free(fdt);
	return parents[0];
}

/* Returns what follows @node in a walk through @top and all that is under it, or NULL. */
struct node *tree_next(const struct node *top, const struct node *node)
{
	if (node->children)
		return node->children;
	while (node != top && !node->next)
		node = node->parent;
	return node == top ? NULL : node->next;
}

/* Returns the node at @path from @top, or NULL. */
struct node *tree_find_path(struct node *top, const char *path)
{
	char *names = path ? format("%s", path) : NULL;
	struct node *node = path ? top : NULL;

	for (char *rest = names, *name; (name = strsep(&rest, "/"));)
		if (*name)
			node = node_child(node, name);
	free(names);
	return node;
}

/* Returns the node that has @label in the tree's source, or NULL. */
struct node *tree_find_label(struct node *tree, const char *label)
{
	return tree_find_path(tree, node_text(node_child(tree, "__symbols__"), label));
}

/* Returns the node that @phandle refers to, or NULL. */
struct node *tree_find_phandle(struct node *tree, u32 phandle)
{
	if (!phandle)
		return NULL;
	for_each_node(node, tree)
		if (node->phandle == phandle)
			return node;
	return NULL;
}

/* Returns the highest phandle in @tree, or 0. */
u32 tree_last_phandle(struct node *tree)
{
	u32 last = 0;

	for_each_node(node, tree)
		if (node->phandle > last)
			last = node->phandle;
	return last;
}

/* Returns the child of that name, or NULL. A name without an address matches any address. */
struct node *node_child(const struct node *node, const char *name)
{
	struct node *similar = NULL;

	if (!node)
		return NULL;
	for_each_child(child, node) {
		if (!strcmp(child->name, name))
			return child;
		if (!similar && is_word(name, child->name, strcspn(child->name, "@")))
			similar = child;
	}
	return similar;
}

/* Returns a new last child of @node, or a new root if @node is NULL. */
struct node *node_add_child(struct node *node, const char *name)
{
	struct node *child = allocate(sizeof(*child)), **link;

	child->name = format("%s", name);
	child->parent = node;
	if (!node)
		return child;

	for (link = &node->children; *link;)
		link = &(*link)->next;
	*link = child;
	return child;
}

/* Returns a new first child of @node, which is where libfdt, and so the firmware, puts one. */
struct node *node_add_first_child(struct node *node, const char *name)
{
	struct node *child = node_add_child(NULL, name);

	child->parent = node;
	child->next = node->children;
	node->children = child;
	return child;
}

/* Returns the path from @top to @node as a new string, which is "" for @top itself. */
char *node_path(const struct node *node, const struct node *top)
{
	char *path = format("%s", "");

	for (; node != top; node = node->parent) {
		char *rest = path;

		path = format("/%s%s", node->name, rest);
		free(rest);
	}
	return path;
}

/* Returns whether @node is @top or lies under it. */
bool node_is_within(const struct node *node, const struct node *top)
{
	while (node && node != top)
		node = node->parent;
	return node;
}

/* Returns the property of that name, or NULL. */
struct property *node_property(const struct node *node, const char *name)
{
	if (!node)
		return NULL;
	for_each_property(property, node)
		if (!strcmp(property->name, name))
			return property;
	return NULL;
}

/* Returns the first string of a property, or NULL if there is no such property. */
const char *node_text(const struct node *node, const char *name)
{
	const struct property *property = node_property(node, name);

	return property ? property->value : NULL;
}

/* Gives a property a copy of @value, and makes the property if need be. */
void node_set(struct node *node, const char *name, const void *value, size_t size)
{
	struct property *property = node_property(node, name);

	if (!property) {
		property = allocate(sizeof(*property));
		property->name = format("%s", name);
		property->next = node->properties;
		node->properties = property;
	}
	property->value = memcpy(allocate(size + 1), value, size);
	property->size = size;
}

/* Takes a property away from @node, if it has one of that name. */
void node_unset(struct node *node, const char *name)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name) != 0)
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
}

static bool has_cell(const struct property *property, size_t offset)
{
	return property && property->size >= sizeof(u32) && offset <= property->size - CELL;
}

/* Returns the cell at @offset, which counts bytes; or 0 if there is none. */
u32 property_cell(const struct property *property, size_t offset)
{
	fdt32_t cell = 0;

	if (has_cell(property, offset))
		memcpy(&cell, property->value + offset, CELL);
	return fdt32_to_cpu(cell);
}

/* Changes the cell at @offset, if there is one. */
void property_set_cell(struct property *property, size_t offset, u32 cell)
{
	fdt32_t stored = cpu_to_fdt32(cell);

	if (has_cell(property, offset))
		memcpy(property->value + offset, &stored, CELL);
}
