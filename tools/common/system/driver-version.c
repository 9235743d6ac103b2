// SPDX-License-Identifier: GPL-2.0
/* An upgrade leaves the old driver loaded, which then lacks what the new tools expect. */

#include <string.h>

#include "../base/files.h"
#include "../base/strutils.h"
#include "driver-version.h"

#define DRIVER_FOLDER	"sys/module/auxlcd"

/* If the driver that is loaded at @root is older than the tools, returns that with the cure. */
const char *describe_older_driver(const char *root)
{
	const char *loaded;

	if (!has_match(root, DRIVER_FOLDER))
		return NULL;

	/* The driver has had a version since 1.2.0. */
	loaded = read_value(root, DRIVER_FOLDER "/version");
	if (loaded && strverscmp(loaded, AUXLCD_VERSION) >= 0)
		return NULL;
	return format("the driver that is loaded, %s, is older than these tools, %s: %s",
		      loaded ?: "1.1.0 or before", AUXLCD_VERSION, "reboot to load the new one");
}
