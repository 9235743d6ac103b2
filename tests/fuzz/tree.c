// SPDX-License-Identifier: GPL-2.0
/* lcd-setup's tree code: any file can be an overlay, and any file can be the board's tree. */

#include <sys/mman.h>
#include <unistd.h>

#include "../../tools/common/base/strutils.h"
#include "../../tools/common/display/pinout.h"
#include "../../tools/lcd-setup/dt/merge.h"
#include "../../tools/lcd-setup/dt/overrides.h"
#include "../../tools/lcd-setup/pins/nodes.h"
#include "../../tools/lcd-setup/pins/stub-board.h"
#include "fuzz.h"

/* lcd-setup soon ends, and so never frees a tree. Here, each run's memory is listed and freed. */
static const void *blocks[1 << 20];
static size_t block_count;
static __thread bool is_listing;

void __sanitizer_malloc_hook(const void *block, size_t size)
{
	if (!is_listing)
		return;
	assert(block_count < ARRAY_SIZE(blocks));
	blocks[block_count++] = block;
}

void __sanitizer_free_hook(const void *block)
{
	for (size_t i = is_listing ? block_count : 0; i--;) {
		if (blocks[i] == block) {
			blocks[i] = blocks[--block_count];
			return;
		}
	}
}

static void set_all_parameters(struct node *tree, const char *value)
{
	const struct node *parameters = node_child(tree, "__overrides__");

	if (!parameters)
		return;
	for_each_property(parameter, parameters)
		tree_set_parameter(tree, parameter->name, value);
}

static void merge(struct node *overlay, struct node *tree, const char *value)
{
	overlay_link(overlay, tree);
	set_all_parameters(overlay, value);
	set_all_parameters(tree, value);
	overlay_merge(overlay, tree);
	assert(!(tree_pins(tree, NULL) & ~ALL_GPIOS));
}

static void try_file(const char *path)
{
	struct node *overlay = tree_read(path), *stub;

	if (!overlay)
		return;
	stub = stub_board_new("bcm2711");
	stub_board_add_labels(stub, overlay);
	merge(overlay, stub, "26");
	merge(tree_read(path), stub, "off");
	merge(tree_read(path), tree_read(path), "left");
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	int fd = memfd_create("tree", 0);
	ssize_t written = write(fd, bytes, size);

	assert(written == (ssize_t)size);
	is_listing = true;
	try_file(format("/proc/self/fd/%d", fd));
	is_listing = false;

	while (block_count)
		free((void *)blocks[--block_count]);
	close(fd);
	return 0;
}
