// SPDX-License-Identifier: GPL-2.0
/* Which Pi a system runs on. */

#include <string.h>

#include "../base/files.h"
#include "board.h"

/* Returns whether the system at @root, which is "" for this one, runs on that chip. */
bool board_is(const char *root, const char *chip)
{
	char names[256] = "";
	size_t size = read_bytes(root, RUNNING_TREE "/compatible", names, sizeof(names) - 1);

	/* Each name ends in a NUL. */
	for (const char *name = names; name < names + size; name += strlen(name) + 1)
		if (!strcmp(name, chip))
			return true;
	return false;
}
