// SPDX-License-Identifier: GPL-2.0
/*
 * dtmerge BASE OUT OVERLAY|- [PARAMETER...]: stands in for Raspberry Pi's program of that name.
 * It does not read overlay_map.dtb, and replaces bootargs where that one adds to them.
 */

#include <string.h>

#include "../../tools/common/base/errors.h"
#include "../../tools/lcd-setup/dt/merge.h"
#include "flat.h"
#include "words.h"

/* Gives a tree that has no alias i2c the names that Raspberry Pi's trees have for their buses. */
static void name_buses(struct node *tree)
{
	static const char *const lists[] = { "aliases", "__symbols__", "__overrides__" };
	static const struct {
		const char *name;
		const char *original;
	} synonyms[] = {
		{ "i2c_arm", "i2c0" },
		{ "i2c_vc", "i2c1" },
		{ "i2c_baudrate", "i2c0_baudrate" },
		{ "i2c_arm_baudrate", "i2c0_baudrate" },
		{ "i2c_vc_baudrate", "i2c1_baudrate" },
	};

	if (node_property(node_child(tree, "aliases"), "i2c"))
		return;
	for (size_t i = 0; i < ARRAY_SIZE(lists); i++) {
		struct node *list = node_child(tree, lists[i]);

		for (size_t j = 0; j < ARRAY_SIZE(synonyms); j++) {
			const struct property *original = node_property(list, synonyms[j].original);

			if (original)
				node_set(list, synonyms[j].name, original->value, original->size);
		}
	}
}

int main(int argc, char **argv)
{
	struct node *tree, *overlay = NULL;

	if (argc < 4)
		die("it takes BASE OUT OVERLAY|- [PARAMETER...]");
	tree = tree_read_or_die(argv[1]);
	name_buses(tree);

	if (strcmp(argv[3], "-") != 0) {
		const char *missing;

		overlay = tree_read_or_die(argv[3]);
		missing = overlay_link(overlay, tree);
		if (missing)
			die("%s has no label \"%s\"", argv[1], missing);
	}
	for (int i = 4; i < argc; i++)
		set_word_or_die(overlay, tree, argv[i]);
	if (overlay && !overlay_merge(overlay, tree))
		die("%s lacks the target of a fragment", argv[1]);

	tree_write_or_die(tree, argv[2], argv[1]);
	return 0;
}
