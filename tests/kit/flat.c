// SPDX-License-Identifier: GPL-2.0
/* Reads and writes .dtb and .dtbo files, for the stand-ins of Raspberry Pi's programs. */

#include <libfdt.h>
#include <stdio.h>

#include "../../tools/common/base/errors.h"
#include "../../tools/common/base/strutils.h"
#include "flat.h"

#define FLAT_SIZE_MAX	(1024 * 1024)

/* Returns the tree in a file. */
struct node *tree_read_or_die(const char *path)
{
	struct node *tree = tree_read(path);

	if (!tree)
		die("%s is missing, or is no device tree", path);
	return tree;
}

static void check_or_die(int error)
{
	if (error)
		die("cannot make a flat tree: %s", fdt_strerror(error));
}

static void add_node_or_die(void *fdt, const struct node *node)
{
	check_or_die(fdt_begin_node(fdt, node->name));
	/* Linking and merging change a node's phandle, but not the property that it came from. */
	for_each_property(property, node)
		if (strcmp(property->name, "phandle") != 0)
			check_or_die(fdt_property(fdt, property->name, property->value,
						  (int)property->size));
	if (node->phandle)
		check_or_die(fdt_property_u32(fdt, "phandle", node->phandle));
	for_each_child(child, node)
		add_node_or_die(fdt, child);
	check_or_die(fdt_end_node(fdt));
}

/* Writes a tree that reserves the same memory as the file @reserving, or none if that is NULL. */
void tree_write_or_die(const struct node *tree, const char *path, const char *reserving)
{
	const void *model = reserving ? tree_read_flat(reserving) : NULL;
	void *fdt = allocate(FLAT_SIZE_MAX);
	FILE *file;

	check_or_die(fdt_create(fdt, FLAT_SIZE_MAX));
	for (int i = 0; model && i < fdt_num_mem_rsv(model); i++) {
		const struct fdt_reserve_entry *list = model + fdt_off_mem_rsvmap(model);

		check_or_die(fdt_add_reservemap_entry(fdt, fdt64_to_cpu(list[i].address),
						      fdt64_to_cpu(list[i].size)));
	}
	check_or_die(fdt_finish_reservemap(fdt));
	add_node_or_die(fdt, tree);
	check_or_die(fdt_finish(fdt));

	file = fopen(path, "we");
	if (!file || fwrite(fdt, fdt_totalsize(fdt), 1, file) != 1 || fclose(file))
		die("cannot write %s: %m", path);
}
