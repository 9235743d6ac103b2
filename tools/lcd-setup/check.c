// SPDX-License-Identifier: GPL-2.0
/* --check follows the chain from the kernel's headers to /dev/lcd, up to the first broken link. */

#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../common/config-blocks.h"
#include "../common/errors.h"
#include "../common/files.h"
#include "../common/strutils.h"
#include "check.h"
#include "driver-state.h"
#include "overlay-folders.h"

static struct config_block first_display_or_die(const struct boot_files *boot)
{
	const char *path = boot->files[0].path;
	bool has_tft = false;

	for_each_block(block, &boot->whole) {
		if (block.overlay != OVERLAY_TFT)
			return block;
		has_tft = true;
	}
	if (has_tft)
		die("%s has only the TFT, which is an ordinary screen and no /dev/lcd", path);
	die("%s loads no overlay for a display: run \"sudo lcd-setup\"", path);
}

static void overlay_installed_or_die(const struct boot_files *boot, enum overlay overlay)
{
	struct overlay_folders folders;

	overlay_folders_find_or_die(boot, &folders);
	for (size_t i = 0; i < folders.count; i++) {
		const char *file = format("%s%s.dtbo", folders.prefixes[i], overlays[overlay].name);

		if (access(format("%s/%s", boot->dir, file), F_OK))
			die("the firmware's %s is missing: run \"%s\"", file,
			    "sudo dpkg-reconfigure auxlcd-dkms");
	}
}

/* Returns the first display in config.txt. */
static struct config_block check_config_or_die(const char *path)
{
	struct config_block block;
	struct boot_files boot;
	const char *fault = boot_files_read(&boot, path);

	if (fault)
		die("cannot use %s, because %s", path, fault);

	block = first_display_or_die(&boot);
	if (!block.stock)
		overlay_installed_or_die(&boot, block.overlay);
	printf("ok: %s loads the overlay%s\n", path, block.filtered ? ", under a filter" : "");
	return block;
}

static __noreturn void die_of_unbound_display(const char *root, const struct config_block *block)
{
	struct running_displays displays = running_displays_read(root);

	if (block->overlay == OVERLAY_ST7528)
		st7528_driver_installed_or_die(root);

	for (size_t i = 0; i < displays.count; i++) {
		const struct running_display *running = &displays.list[i];

		if (running->stock != block->stock)
			continue;
		if (running->stock || running->config.overlay == block->overlay) {
			printf("ok: the overlay is loaded\n");
			die_of_missing_device(root, block->overlay, running);
		}
	}
	die("the overlay is not loaded yet: reboot, and mind any [filter] above its line");
}

static void check_access_or_die(const char *root)
{
	const char *node = format("%s/dev/lcd", root);
	const struct group *video = getgrnam("video");
	struct stat status;

	if (stat(node, &status))
		die("the driver is there, but %s is not: check that /dev is a devtmpfs", node);
	if (S_ISREG(status.st_mode))
		die("%s is a plain file, left by an early write: remove it, and reboot", node);
	if (!access(node, W_OK))
		printf("ok: you may write to %s\n", node);
	else if (video && status.st_gid == video->gr_gid)
		die("you are not in the group video: \"sudo adduser $USER video\", then log in");
	else
		die("%s does not belong to the group video: reinstall auxlcd-dkms", node);
}

/* Prints each step that is in order on the system at @root, and fails at the first that is not. */
void check_or_die(const char *root, const char *config_path)
{
	struct config_block block;

	if (has_match(root, "sys/class/misc/lcd/columns")) {
		printf("ok: auxlcd has the display\n");
		check_access_or_die(root);
		return;
	}
	if (has_match(root, "sys/class/misc/lcd"))
		die("the kernel's own driver has the display: run \"sudo lcd-setup\", and reboot");

	driver_installed_or_die(root);
	printf("ok: the module is there for %s\n", kernel_release(root));
	block = check_config_or_die(config_path);
	die_of_unbound_display(root, &block);
}
