// SPDX-License-Identifier: GPL-2.0
/* Follows the chain from the kernel's headers to /dev/lcd, and ends at the first broken link. */

#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../common/device.h"
#include "../common/files.h"
#include "setup.h"

static bool exists(const char *dir, const char *pattern)
{
	char *match = first_match(dir, pattern);
	bool found = match;

	free(match);
	return found;
}

static bool is_installed(const char *modules, const char *file)
{
	char *path = format("%s/modules.dep", modules);
	FILE *list = fopen(path, "r");
	bool found = false;
	char line[4096];

	while (list && !found && fgets(line, sizeof(line), list))
		found = strstr(line, file);
	if (list)
		fclose(list);
	free(path);
	return found;
}

static char *running_release(const char *root)
{
	return format("%s", read_value(root, "proc/sys/kernel/osrelease") ?: "");
}

static void check_module(const char *root)
{
	const char *release = running_release(root);
	const char *modules = format("%s/lib/modules/%s", root, release);

	if (exists(root, "sys/module/auxlcd") || is_installed(modules, "/auxlcd.ko"))
		return;
	if (exists(modules, "build/Makefile"))
		die("the module is not built for %s: run \"sudo dkms autoinstall\"", release);
	if (strstr(release, "v8") && !exists(root, "usr/lib/aarch64-linux-gnu"))
		die("a 32-bit system has no headers for its 64-bit kernel: use the 64-bit image%s",
		    exists(root, "boot/firmware/kernel7l.img") ||
		    exists(root, "boot/kernel7l.img") ?
		    ", or on a Pi 4 put arm_64bit=0 in config.txt" : "");
	die("there are no headers for the running kernel: install linux-headers-%s", release);
}

static void check_st7528_module(const char *root)
{
	const char *release = running_release(root);

	if (!exists(root, "sys/module/auxlcd_st7528") &&
	    !is_installed(format("%s/lib/modules/%s", root, release), "/auxlcd-st7528.ko"))
		die("%s lacks a framebuffer helper that the ST7528 needs: use another kernel",
		    release);
}

static struct config_block find_display(const struct boot *boot)
{
	const char *path = boot->files[0].path;
	bool tft = false;

	for (struct config_block block = {}; config_next_block(&boot->whole, &block); tft = true)
		if (block.overlay != OVERLAY_TFT)
			return block;
	if (tft)
		die("%s has only the TFT, which is an ordinary screen and no /dev/lcd", path);
	die("%s loads no overlay for a display: run \"sudo lcd-setup\"", path);
}

static void check_overlay_files(const struct boot *boot, const char *name)
{
	struct prefixes prefixes;

	prefixes_find(boot, &prefixes);
	for (size_t i = 0; i < prefixes.count; i++) {
		const char *file = format("%s%s.dtbo", prefixes.values[i], name);

		if (access(format("%s/%s", boot->dir, file), F_OK))
			die("the firmware's %s is missing: run \"%s\"", file,
			    "sudo dpkg-reconfigure auxlcd-dkms");
	}
}

/* Returns the first display. */
static struct config_block check_config(const char *path)
{
	struct config_block block;
	struct boot boot;
	const char *fault = boot_read(&boot, path);

	if (fault)
		die("cannot use %s, because %s", path, fault);
	block = find_display(&boot);

	if (!block.stock)
		check_overlay_files(&boot, overlay_names[block.overlay]);
	printf("ok: %s loads the overlay%s\n", path, block.filtered ? ", under a filter" : "");
	return block;
}

/* For an overlay that is loaded. */
void die_of_missing_device(const char *root, enum overlay overlay, bool stock)
{
	bool grey = overlay == OVERLAY_ST7528;

	if (overlay == OVERLAY_I2C &&
	    (!device_node_exists(root, stock ? STOCK_COMPATIBLE : compatibles[overlay]) ||
	     !exists(root, "sys/bus/i2c/devices/i2c-*")))
		die("I2C is off: put %s, or the overlay of your bus, in config.txt, and reboot",
		    "dtparam=i2c_arm=on");
	if (!exists(root, grey ? "sys/module/auxlcd_st7528" : "sys/module/auxlcd")) {
		check_module(root);
		die("the module is not loaded: run \"sudo modprobe auxlcd%s\"",
		    grey ? "-st7528" : "");
	}
	die("the probe failed: %s",
	    running_complaint(root) ?: "\"sudo dmesg | grep auxlcd\" names the cause");
}

static void check_binding(const char *root, struct config_block block)
{
	if (block.overlay == OVERLAY_ST7528)
		check_st7528_module(root);
	if (!tree_has(root, block.stock ? STOCK_COMPATIBLE : compatibles[block.overlay], NULL))
		die("the overlay is not loaded yet: reboot, and mind any [filter] above its line");
	printf("ok: the overlay is loaded\n");
	die_of_missing_device(root, block.overlay, block.stock);
}

static void check_access(const char *root)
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

void checkup_or_die(const char *root, const char *config_path)
{
	if (exists(root, "sys/class/misc/lcd/columns")) {
		printf("ok: auxlcd has the display\n");
		check_access(root);
		return;
	}
	if (exists(root, "sys/class/misc/lcd"))
		die("the kernel's own driver has the display: run \"sudo lcd-setup\", and reboot");

	check_module(root);
	printf("ok: the module is there for %s\n", running_release(root));
	check_binding(root, check_config(config_path));
}
