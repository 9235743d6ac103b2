// SPDX-License-Identifier: GPL-2.0
/* How far the driver has got on a system: built, loaded, or refused by its probe. */

#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syslog.h>

#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "../../common/system/borrow.h"
#include "../../common/system/i2c-dev.h"
#include "driver-state.h"

/* Returns the release of the kernel that runs at @root, as a new string. */
char *kernel_release(const char *root)
{
	return format("%s", read_value(root, "proc/sys/kernel/osrelease") ?: "");
}

static char *kernel_folder(const char *root)
{
	return format("%s/lib/modules/%s", root, kernel_release(root));
}

/* Returns whether the kernel at @root has the overlay's driver loaded. */
bool driver_is_loaded(const char *root, enum overlay overlay)
{
	char *folder = format("sys/module/%s", overlays[overlay].driver);

	/* In sysfs, a kernel module has an underscore for each hyphen of its name. */
	for (char *at = folder; (at = strchr(at, '-'));)
		*at = '_';
	return has_match(root, folder);
}

/* @kernel is a folder under /lib/modules. */
static bool is_installed(const char *kernel, enum overlay overlay)
{
	FILE *list = fopen(format("%s/modules.dep", kernel), "re");
	const char *file = format("%s.ko", overlays[overlay].driver);
	bool found = false;
	char line[4096];

	if (!list)
		return false;
	/* A line is the path of a kernel module, a colon, and what that depends on. */
	while (!found && fgets(line, sizeof(line), list)) {
		line[strcspn(line, ":")] = '\0';
		found = starts_with(basename(line), file);
	}
	fclose(list);
	return found;
}

static bool is_at_hand(const char *root, enum overlay overlay)
{
	return driver_is_loaded(root, overlay) || is_installed(kernel_folder(root), overlay);
}

/* Returns whether raspi-config has put the root on an overlay in memory. */
static bool root_forgets(const char *root)
{
	char line[4096] = "";

	read_bytes(root, "proc/cmdline", line, sizeof(line) - 1);
	return strstr(line, "overlayroot=tmpfs") || strstr(line, "boot=overlay");
}

/* Returns a newer kernel of the running one's flavour that has the driver, or NULL. */
static const char *kernel_after_reboot(const char *root)
{
	const char *release = kernel_release(root), *flavour = strrchr(release, '-');
	const char *found = NULL;
	glob_t kernels;

	if (!flavour)
		return NULL;
	glob(format("%s/lib/modules/*%s", root, flavour), 0, NULL, &kernels);
	for (size_t i = 0; i < kernels.gl_pathc; i++) {
		const char *kernel = kernels.gl_pathv[i];

		if (strverscmp(basename(kernel), found ?: release) > 0 &&
		    has_match(kernel, "kernel") && is_installed(kernel, OVERLAY_GPIO))
			found = format("%s", basename(kernel));
	}
	globfree(&kernels);
	return found;
}

static bool has_boot_file(const char *root, const char *name)
{
	return has_match(format("%s/boot/firmware", root), name) ||
	       has_match(format("%s/boot", root), name);
}

static const char *why_no_headers(const char *root, const char *release)
{
	bool is_64_bit = strstr(release, "-v8") || strstr(release, "-2712");

	if (is_64_bit && !has_match(root, "usr/lib/aarch64-linux-gnu"))
		return format("a 32-bit system has no headers for its 64-bit kernel: %s%s",
			      "use the 64-bit image", has_boot_file(root, "kernel7l.img") ?
			      ", or on a Pi 4 put arm_64bit=0 in config.txt" : "");
	if (fnmatch("*+", release, 0))
		return format("there are no headers for %s: install linux-headers-%s, %s", release,
			      release, "or if apt has no such package, upgrade the kernel");
	/* Before Bookworm, the packaged kernels had names like those from rpi-update. */
	if (has_match(root, "var/lib/dpkg/info/raspberrypi-kernel.list") &&
	    !has_boot_file(root, ".firmware_revision"))
		return format("there are no headers for %s: install raspberrypi-kernel-headers",
			      release);
	return format("%s is from rpi-update or built by hand, and no package has its headers: %s",
		      release, "go back to the packaged kernel");
}

/* The installer needs this advice before any tool is built, so debian/kernels.sh has it too. */
static const char *why_not_built(const char *root)
{
	const char *release = kernel_release(root), *next = kernel_after_reboot(root);

	if (next)
		return format("the driver is built for %s, but %s is running: reboot", next,
			      release);
	if (root_forgets(root))
		return format("this system forgets every change at a reboot: %s, %s",
			      "switch off the overlay file system in raspi-config",
			      "reboot, and install again");
	if (*release && strverscmp(release, "6.1") < 0)
		return format("%s is older than Linux 6.1: upgrade the system, and reboot",
			      release);
	if (!has_match(kernel_folder(root), "build/Makefile"))
		return why_no_headers(root, release);
	if (!has_match(root, "var/lib/dkms/auxlcd"))
		return format("the module is not built for %s, and DKMS does not have it: %s",
			      release, "run \"sudo make install\" in auxlcd's folder");
	return format("the module is not built for %s: run \"sudo dkms autoinstall -k %s\"",
		      release, release);
}

/* Returns why the running kernel lacks the overlay's driver, with the cure; or NULL. */
const char *driver_fault(const char *root, enum overlay overlay)
{
	if (!is_at_hand(root, OVERLAY_GPIO))
		return why_not_built(root);
	if (overlay == OVERLAY_ST7528 && !is_at_hand(root, overlay))
		return format("%s lacks a framebuffer helper that the ST7528 needs: %s",
			      kernel_release(root), "use another kernel");
	return NULL;
}

/* Returns whether some kernel at @root has the overlay's driver, as the next boot's may. */
bool driver_is_installed_for_any_kernel(const char *root, enum overlay overlay)
{
	bool found = false;
	glob_t kernels;

	glob(format("%s/lib/modules/*", root), 0, NULL, &kernels);
	for (size_t i = 0; i < kernels.gl_pathc && !found; i++)
		found = is_installed(kernels.gl_pathv[i], overlay);
	globfree(&kernels);
	return found;
}

/*
 * Returns the driver's last error about @device in the kernel's log, or NULL. A record there is
 * "LEVEL,...;DRIVER DEVICE: TEXT".
 */
static const char *last_logged_error(const char *root, const char *device)
{
	int fd = open(format("%s/dev/kmsg", root), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	FILE *log = fd < 0 ? NULL : fdopen(fd, "r");
	const char *about = format(" %s: ", device);
	const char *last = NULL;
	char record[1024];

	if (!log)
		return NULL;
	while (fgets(record, sizeof(record), log)) {
		const char *text = strstr(record, ";auxlcd");

		/* The driver core's own line says only that the probe failed. */
		if (text && strtol(record, NULL, 10) == LOG_ERR && strstr(text, about) &&
		    !strstr(text, "failed with error"))
			last = format("%.*s", (int)strcspn(text + 1, "\n"), text + 1);
	}
	fclose(log);
	return last;
}

/* Returns a backpack's usual address at which a free chip answers to a read, or NO_ADDRESS. */
static int answering_address(const struct display_config *display)
{
	const int usual[] = { display->module->address, display->module->other_address };
	const char *bus = format("/dev/i2c-%d", display->bus);

	if (display->module->bus != BUS_PCF8574 || i2c_open_fault(bus))
		return NO_ADDRESS;

	/* The bus can be opened, so the probe does not end the program. */
	for (size_t i = 0; i < ARRAY_SIZE(usual); i++)
		if (usual[i] != display->address && i2c_probe_or_die(bus, usual[i]) == ANSWERS)
			return usual[i];
	return NO_ADDRESS;
}

static const char *describe_silence(const char *root, const struct display_config *display)
{
	int other = *root ? NO_ADDRESS : answering_address(display);
	const char *command = format("sudo lcd-setup %s", display_name(display));

	if (other == NO_ADDRESS)
		return format("no answer at 0x%02x: check the wires and run \"%s\", or %s",
			      display->address, command,
			      "look for its address with \"sudo lcd-bringup i2c\"");
	return format("no answer at 0x%02x: if the chip at 0x%02x is the display, run \"%s %s\"",
		      display->address, other, command, format("--add addr=0x%02x", other));
}

/* Returns why a display whose overlay is loaded has no file in /dev, with the cure. */
const char *binding_fault(const char *root, enum overlay overlay,
			  const struct running_display *running)
{
	const char *borrowed = display_loan_fault(running);
	const char *error = NULL;

	if (borrowed)
		return borrowed;
	if (overlay == OVERLAY_I2C &&
	    (!running->sysfs || !has_match(root, "sys/bus/i2c/devices/i2c-*")))
		return format("I2C is off: put %s, or the overlay of your bus, in config.txt, %s",
			      "dtparam=i2c_arm=on", "and reboot");
	if (!driver_is_loaded(root, overlay))
		return driver_fault(root, overlay) ?:
		       format("the module is not loaded: run \"sudo modprobe %s\"",
			      overlays[overlay].driver);

	if (running->sysfs)
		error = last_logged_error(root, strrchr(running->sysfs, '/') + 1);
	if (!error)
		return "the probe failed: \"sudo dmesg | grep auxlcd\" names the cause";
	if (strstr(error, format("no answer at 0x%02x", running->config.address)))
		return describe_silence(root, &running->config);
	return format("the probe failed: %s; then run \"sudo lcd-setup\" again", error);
}
