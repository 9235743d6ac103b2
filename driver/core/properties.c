// SPDX-License-Identifier: GPL-2.0
/* Reads device properties, and says what is wrong with them. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../text/settings.h"
#include "properties.h"

#define ROWS_MAX	16

/*
 * Reads a property that is one number from @min to @max into @value. Returns 0 or -EINVAL. A @value
 * that starts out of range makes the property a required one.
 */
int lcd_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	bool malformed = device_property_present(dev, name) &&
			 (device_property_count_u32(dev, name) != 1 ||
			  device_property_read_u32(dev, name, value));

	if (malformed || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be a number from %u to %u\n",
				     name, min, max);
	return 0;
}
EXPORT_SYMBOL_GPL(lcd_read_number);

/* Points @text at a property that is a string. Returns 0, also if it is absent, or -EINVAL. */
int lcd_read_text(struct device *dev, const char *name, const char **text)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, text))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);
	return 0;
}

static int read_choice(struct device *dev, const char *name, const char *const *choices, u32 *index)
{
	const char *text = "";
	char allowed[128];
	int length = 0;
	int found;

	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &text);
	found = match_string(choices, -1, text);
	if (found >= 0) {
		*index = found;
		return 0;
	}

	for (unsigned int i = 0; choices[i]; i++)
		length += scnprintf(allowed + length, sizeof(allowed) - length, " %s", choices[i]);
	return dev_err_probe(dev, -EINVAL, "%s must be one of:%s\n", name, allowed);
}

/*
 * Reads a property that names a row of a table, and sets @index to that row. @row_name gives the
 * name of each, and NULL past the last. Returns 0, also if the property is absent, or -EINVAL.
 */
int lcd_read_row(struct device *dev, const char *name, const char *(*row_name)(unsigned int index),
		 u32 *index)
{
	const char *choices[ROWS_MAX + 1] = { };

	for (unsigned int i = 0; i < ROWS_MAX; i++)
		choices[i] = row_name(i);
	return read_choice(dev, name, choices, index);
}

static int read_setting(struct device *dev, const struct lcd_setting_rule *rule, u32 *value)
{
	if (rule->choices)
		return read_choice(dev, rule->property, rule->choices, value);
	if (rule->max > 1)
		return lcd_read_number(dev, rule->property, rule->min, rule->max, value);

	*value = device_property_read_bool(dev, rule->property);
	return 0;
}

/*
 * Reads the settings of the mask @present, which the display has, into @values. Returns 0, or
 * -EINVAL for a bad value or for the property of a setting that it lacks.
 */
int lcd_read_settings(struct device *dev, unsigned int present, u32 *values)
{
	int ret = 0;

	for (unsigned int i = 0; i < SETTINGS && !ret; i++) {
		if (present & BIT(i))
			ret = read_setting(dev, &lcd_settings[i], &values[i]);
		else if (device_property_present(dev, lcd_settings[i].property))
			ret = dev_err_probe(dev, -EINVAL,
					    "%s is only allowed with hardware that can set it\n",
					    lcd_settings[i].property);
	}
	return ret;
}
