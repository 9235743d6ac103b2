// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the overlay that a running kernel is handed. The kernel knows nothing of parameters, or of
 * a fragment that changes another, but it resolves the references itself.
 *
 * Parameters rename nodes and fragments move properties, which outdates an overlay's lists of its
 * references. So each reference is first given a value that no other cell has, and at the end the
 * lists are made anew from where those values are.
 */

#include <libfdt.h>
#include <stdlib.h>

#include "../../tools/common/base/strutils.h"
#include "../../tools/lcd-setup/dt/merge.h"
#include "flat.h"
#include "for-kernel.h"
#include "words.h"

/* The values from MARK_OUTER stand for the board's labels, and those from MARK_INNER for nodes. */
#define MARK_OUTER	0xfdb10000U
#define MARK_INNER	0xfdb20000U
#define MARK_END	0xfdb30000U
#define UNRESOLVED	0xffffffffU

static bool is_outer(u32 cell)
{
	return cell >= MARK_OUTER && cell < MARK_INNER;
}

static bool is_inner(u32 cell)
{
	return cell >= MARK_INNER && cell < MARK_END;
}

/* Returns a tree that has a node for each label that @overlay wants, named after the label. */
static struct node *make_marks(const struct node *overlay)
{
	const struct node *wanted = node_child(overlay, "__fixups__");
	struct node *marks = node_add_child(NULL, "");
	struct node *labels = node_add_child(marks, "__symbols__");
	u32 mark = MARK_OUTER;

	/* The overlay's own phandles will follow this, the highest. */
	marks->phandle = MARK_INNER;
	if (!wanted)
		return marks;

	for_each_property(label, wanted) {
		const char *path = format("/%s", label->name);

		node_add_child(marks, label->name)->phandle = mark++;
		node_set(labels, label->name, path, strlen(path) + 1);
	}
	return marks;
}

static void remove_child(struct node *node, const char *name)
{
	struct node **link = &node->children;

	while (*link && strcmp((*link)->name, name) != 0)
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
}

/*
 * When Raspberry Pi's dtoverlay merges one fragment into another, references to the board follow
 * only from the fragment's own properties. Those in its child nodes stay unresolved.
 */
static void lose_nested_references(struct node *content)
{
	for_each_child(child, content)
		for_each_node(node, child)
			for_each_property(property, node)
				for (size_t at = 0; at < property->size; at += CELL)
					if (is_outer(property_cell(property, at)))
						property_set_cell(property, at, UNRESOLVED);
}

static void add_to_property(struct node *node, const char *name, const void *more, size_t size)
{
	const struct property *old = node_property(node, name);
	size_t start = old ? old->size : 0;
	char *value = allocate(start + size);

	if (old)
		memcpy(value, old->value, start);
	memcpy(value + start, more, size);
	node_set(node, name, value, start + size);
	free(value);
}

/* Returns the node at @path under @top, which is made if need be. */
static struct node *make_path(struct node *top, const char *path)
{
	for (char *rest = format("%s", path), *name; (name = strsep(&rest, "/"));) {
		struct node *child = node_child(top, name);

		if (child && !strcmp(child->name, name))
			top = child;
		else if (*name)
			top = node_add_child(top, name);
	}
	return top;
}

static void list_references(struct node *overlay, const struct node *node, struct node *marks)
{
	const char *path = node_path(node, overlay);

	for_each_property(property, node) {
		for (size_t at = 0; at < property->size; at += CELL) {
			u32 cell = property_cell(property, at);

			if (is_outer(cell)) {
				const char *place = format("%s:%s:%zu", path, property->name, at);

				add_to_property(make_path(overlay, "__fixups__"),
						tree_find_phandle(marks, cell)->name, place,
						strlen(place) + 1);
				property_set_cell(property, at, UNRESOLVED);
			} else if (is_inner(cell)) {
				struct node *list = make_path(overlay, "__local_fixups__");
				fdt32_t offset = cpu_to_fdt32(at);

				add_to_property(make_path(list, path), property->name, &offset,
						CELL);
				property_set_cell(property, at, cell - MARK_INNER);
			}
		}
	}
}

static void set_words_or_die(struct node *tree, char *const *words, char **said)
{
	for (; *words; words++)
		append(said, " %s", set_word_or_die(tree, NULL, *words));
}

/* Labels that are not exported would stay in the kernel's tree, and clash with the next use's. */
static void keep_exported_labels(struct node *overlay)
{
	const struct node *exports = node_child(overlay, "__exports__");
	struct node *labels = node_child(overlay, "__symbols__");

	if (!exports || !labels) {
		remove_child(overlay, "__symbols__");
		return;
	}
	for_each_property(label, labels)
		if (!node_property(exports, label->name))
			node_unset(labels, label->name);
}

/* Returns the overlay at @path with the parameters @words, which are added to *@said in full. */
struct node *overlay_for_kernel_or_die(const char *path, char *const *words, char **said)
{
	struct node *overlay = tree_read_or_die(path), *marks = make_marks(overlay);

	overlay_link(overlay, marks);
	set_words_or_die(overlay, words, said);
	for_each_child(fragment, overlay) {
		if (fragment_inner_target(fragment)) {
			lose_nested_references(node_child(fragment, "__overlay__"));
			fragment_merge_inwards(fragment);
		}
	}

	keep_exported_labels(overlay);
	remove_child(overlay, "__overrides__");
	remove_child(overlay, "__fixups__");
	remove_child(overlay, "__local_fixups__");
	for_each_node(node, overlay) {
		if (node->phandle)
			node->phandle -= MARK_INNER;
		list_references(overlay, node, marks);
	}
	return overlay;
}

/* The same for the board's own parameters, each of which must set whole properties. */
struct node *board_parameters_for_kernel_or_die(char *const *words, char **said)
{
	struct node *board = tree_read_or_die("/sys/firmware/fdt");
	const struct node *parameters = node_child(board, "__overrides__");
	struct node *overlay = node_add_child(NULL, "");
	unsigned int count = 0;

	/* Then a node has only the properties that the parameters set. */
	for_each_node(node, board)
		if (node != parameters)
			node->properties = NULL;
	set_words_or_die(board, words, said);

	for_each_node(node, board) {
		fdt32_t target = cpu_to_fdt32(node->phandle);
		struct node *fragment;

		if (node == parameters || !node->properties)
			continue;
		fragment = node_add_child(overlay, format("fragment@%u", count++));
		node_set(fragment, "target", &target, CELL);
		node_add_child(fragment, "__overlay__")->properties = node->properties;
	}
	return overlay;
}
