// SPDX-License-Identifier: GPL-2.0
/* The commands get and set, for the display's attributes in sysfs. */

#include <string.h>

#include "../../../driver/text/settings.h"
#include "../../common/base/errors.h"
#include "../../common/base/numbers.h"
#include "../../common/base/strutils.h"
#include "../../common/system/driver-version.h"
#include "attributes.h"

/* The attributes that are not among the driver's settings. */
static const char *const read_only[] = { "columns", "rows", "label", "errors", "owner" };

static bool is_read_only(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(read_only); i++)
		if (!strcmp(name, read_only[i]))
			return true;
	return false;
}

static bool is_setting(const char *name)
{
	for (size_t i = 0; i < SETTINGS; i++)
		if (!strcmp(name, lcd_settings[i].name))
			return true;
	return false;
}

/* Other files in the device's folder, such as uevent, do not count as attributes. */
static void check_attribute_or_die(const struct device *device, const char *name)
{
	bool is_known = is_read_only(name) || is_setting(name);
	const char *older;

	device_driver_or_die(device);
	if (is_known && device_get(device, name))
		return;

	older = describe_older_driver("");
	if (is_known && older)
		die("%s has no attribute \"%s\", and %s", device->path, name, older);
	die_usage("%s has no attribute \"%s\": \"lcdctl get\" lists them", device->path, name);
}

static void print_if_present(const struct device *device, const char *name)
{
	const char *value = device_get(device, name);

	if (value)
		printf("%s=%s\n", name, value);
}

/* "lcdctl get [NAME]": prints the value of one attribute, or NAME=VALUE for each. */
void run_get_or_die(const struct options *options, char **args)
{
	const struct device *device = &options->device;

	if (args[0]) {
		const char *name = lower_case(args[0]);

		check_attribute_or_die(device, name);
		puts(device_get(device, name));
		return;
	}

	device_driver_or_die(device);
	for (size_t i = 0; i < ARRAY_SIZE(read_only); i++)
		print_if_present(device, read_only[i]);
	for (size_t i = 0; i < SETTINGS; i++)
		print_if_present(device, lcd_settings[i].name);
}

/* "lcdctl set NAME VALUE", or "lcdctl set NAME=VALUE": changes one attribute. */
void run_set_or_die(const struct options *options, char **args)
{
	char *name = lower_case(args[0]);
	const char *value = args[1] ? lower_case(args[1]) : NULL;

	if (!value) {
		char *equals = strchr(name, '=');

		if (!equals)
			die_usage("too few arguments for set");
		*equals = '\0';
		value = equals + 1;
	}
	check_attribute_or_die(&options->device, name);
	if (is_read_only(name))
		die_usage("%s is read-only", name);
	if (!strcmp(name, lcd_settings[SETTING_CONTRAST].name))
		value = without_percent_sign(value);
	device_set_or_die(&options->device, name, value);
}
