/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_DT_TREE_H
#define AUXLCD_LCD_SETUP_DT_TREE_H

#include <linux/types.h>

#define CELL	((int)sizeof(u32))

/* A NUL that is not counted follows the @size bytes of @value, so any value can be read as text. */
struct property {
	const char *name;
	char *value;
	size_t size;
	struct property *next;
};

/* A node of a device tree. The root, which has no @parent, stands for the whole tree. */
struct node {
	const char *name;
	u32 phandle;
	struct property *properties;
	struct node *parent;
	struct node *children;
	struct node *next;
};

#define for_each_node(each, top) \
	for (struct node *(each) = (top); (each); (each) = tree_next(top, each))
#define for_each_child(each, owner) \
	for (struct node *(each) = (owner)->children; (each); (each) = (each)->next)
#define for_each_property(each, owner) \
	for (struct property *(each) = (owner)->properties; (each); (each) = (each)->next)

void *tree_read_flat(const char *path);
struct node *tree_read(const char *path);
struct node *tree_next(const struct node *top, const struct node *node);
struct node *tree_find_path(struct node *top, const char *path);
struct node *tree_find_label(struct node *tree, const char *label);
struct node *tree_find_phandle(struct node *tree, u32 phandle);
u32 tree_last_phandle(struct node *tree);

struct node *node_child(const struct node *node, const char *name);
struct node *node_add_child(struct node *node, const char *name);
struct node *node_add_first_child(struct node *node, const char *name);
char *node_path(const struct node *node, const struct node *top);
bool node_is_within(const struct node *node, const struct node *top);
struct property *node_property(const struct node *node, const char *name);
const char *node_text(const struct node *node, const char *name);
void node_set(struct node *node, const char *name, const void *value, size_t size);
void node_unset(struct node *node, const char *name);

u32 property_cell(const struct property *property, size_t offset);
void property_set_cell(struct property *property, size_t offset, u32 cell);

/* Goes through a property's list of strings. */
#define for_each_text(each, list) \
	for (const char *(each) = (list)->value; (each) < (list)->value + (list)->size; \
	     (each) += strlen(each) + 1)

#endif
