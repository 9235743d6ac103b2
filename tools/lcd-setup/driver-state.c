// SPDX-License-Identifier: GPL-2.0
/* How far the driver has got on a system: built, loaded, or refused by its probe. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syslog.h>

#include "../common/errors.h"
#include "../common/files.h"
#include "../common/strutils.h"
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

/* In sysfs, a kernel module has an underscore for each hyphen of its name. */
static bool is_loaded(const char *root, const char *driver)
{
	char *folder = format("sys/module/%s", driver);

	for (char *at = folder; (at = strchr(at, '-'));)
		*at = '_';
	return has_match(root, folder);
}

static bool is_installed(const char *root, const char *driver)
{
	FILE *list = fopen(format("%s/modules.dep", kernel_folder(root)), "re");
	const char *file = format("/%s.ko", driver);
	bool found = false;
	char line[4096];

	if (!list)
		return false;
	while (!found && fgets(line, sizeof(line), list))
		found = strstr(line, file);
	fclose(list);
	return found;
}

/* Ends the program with the cause and the cure, unless the running kernel has our driver. */
void driver_installed_or_die(const char *root)
{
	const char *driver = overlays[OVERLAY_GPIO].driver;
	const char *release = kernel_release(root);
	bool has_32_bit_kernel = has_match(root, "boot/firmware/kernel7l.img") ||
				 has_match(root, "boot/kernel7l.img");

	if (is_loaded(root, driver) || is_installed(root, driver))
		return;

	if (has_match(kernel_folder(root), "build/Makefile"))
		die("the module is not built for %s: run \"sudo dkms autoinstall\"", release);
	if (strstr(release, "v8") && !has_match(root, "usr/lib/aarch64-linux-gnu"))
		die("a 32-bit system has no headers for its 64-bit kernel: use the 64-bit image%s",
		    has_32_bit_kernel ? ", or on a Pi 4 put arm_64bit=0 in config.txt" : "");
	die("there are no headers for the running kernel: install linux-headers-%s", release);
}

/* Likewise for the ST7528's driver, which is left out for a kernel that cannot run it. */
void st7528_driver_installed_or_die(const char *root)
{
	const char *driver = overlays[OVERLAY_ST7528].driver;

	if (!is_loaded(root, driver) && !is_installed(root, driver))
		die("%s lacks a framebuffer helper that the ST7528 needs: use another kernel",
		    kernel_release(root));
}

/* Returns the driver's last error in the kernel's log, or NULL. A record is "LEVEL,...;TEXT". */
static const char *last_logged_error(const char *root)
{
	int fd = open(format("%s/dev/kmsg", root), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	FILE *log = fd < 0 ? NULL : fdopen(fd, "r");
	const char *last = NULL;
	char record[1024];

	if (!log)
		return NULL;
	while (fgets(record, sizeof(record), log)) {
		const char *text = strstr(record, ";auxlcd");

		/* The driver core's own line says only that the probe failed. */
		if (text && strtol(record, NULL, 10) == LOG_ERR &&
		    !strstr(text, "failed with error"))
			last = format("%.*s", (int)strcspn(text + 1, "\n"), text + 1);
	}
	fclose(log);
	return last;
}

/* Says why a display whose overlay is loaded has no /dev/lcd. @running may be NULL. */
void die_of_missing_device(const char *root, enum overlay overlay,
			   const struct running_display *running)
{
	const char *driver = overlays[overlay].driver;
	bool has_device = running && running->sysfs;

	if (overlay == OVERLAY_I2C && !(has_device && has_match(root, "sys/bus/i2c/devices/i2c-*")))
		die("I2C is off: put %s, or the overlay of your bus, in config.txt, and reboot",
		    "dtparam=i2c_arm=on");
	if (!is_loaded(root, driver)) {
		driver_installed_or_die(root);
		die("the module is not loaded: run \"sudo modprobe %s\"", driver);
	}
	die("the probe failed: %s",
	    last_logged_error(root) ?: "\"sudo dmesg | grep auxlcd\" names the cause");
}
