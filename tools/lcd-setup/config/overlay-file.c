// SPDX-License-Identifier: GPL-2.0
/* Whether the firmware will find one of our overlays at the next boot. */

#include <sys/stat.h>

#include "../../common/base/strutils.h"
#include "overlay-file.h"
#include "overlay-folders.h"

/* Returns the path of the overlay's file, in the first place where the firmware looks. */
const char *overlay_file_or_die(const struct boot_files *boot, enum overlay overlay)
{
	struct overlay_folders folders;

	overlay_folders_find_or_die(boot, &folders);
	return format("%s/%s%s.dtbo", boot->dir, folders.prefixes[0], overlays[overlay].name);
}

/* Returns where the overlay's file is missing or empty, with the cure; or NULL. */
const char *overlay_file_fault_or_die(const struct boot_files *boot, enum overlay overlay)
{
	struct overlay_folders folders;

	overlay_folders_find_or_die(boot, &folders);
	for (size_t i = 0; i < folders.count; i++) {
		const char *file = format("%s%s.dtbo", folders.prefixes[i], overlays[overlay].name);
		struct stat status;
		bool is_there = !stat(format("%s/%s", boot->dir, file), &status);

		if (!is_there || !status.st_size)
			return format("the firmware's %s is %s: run \"%s\"", file,
				      is_there ? "empty" : "missing",
				      "sudo dpkg-reconfigure auxlcd-dkms");
	}
	return NULL;
}
