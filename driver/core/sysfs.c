// SPDX-License-Identifier: GPL-2.0
/* The attributes of the misc device. */

#include <linux/device.h>
#include <linux/slab.h>

#include "../text/describe.h"
#include "chardev.h"
#include "light.h"
#include "model.h"
#include "sysfs.h"

/* The attributes for the settings of one display, which has only some of them. */
struct setting_group {
	struct attribute_group group;
	struct attribute *list[SETTINGS + 1];
	struct setting_attribute {
		struct device_attribute attr;
		enum lcd_setting setting;
	} attributes[SETTINGS];
	const struct attribute_group *groups[3];
};

static struct lcd_chardev *to_chardev(struct device *dev)
{
	struct miscdevice *misc = dev_get_drvdata(dev);

	return container_of(misc, struct lcd_chardev, misc);
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_chardev(dev)->model->screen->layout.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_chardev(dev)->model->screen->layout.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_chardev(dev)->label);
}
static DEVICE_ATTR_RO(label);

static ssize_t errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_chardev(dev)->model->errors));
}
static DEVICE_ATTR_RO(errors);

static ssize_t owner_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd_model *model = to_chardev(dev)->model;
	pid_t owner;

	if (mutex_lock_killable(&model->lock))
		return -EINTR;
	owner = lcd_model_owner(model);
	mutex_unlock(&model->lock);
	return sysfs_emit(buf, "%d\n", owner);
}
static DEVICE_ATTR_RO(owner);

static ssize_t show_description(struct device *dev, enum lcd_description what, char *buf)
{
	const struct lcd_chardev *chardev = to_chardev(dev);
	struct lcd_model *model = chardev->model;
	char text[DESCRIPTION_BYTES];
	struct lcd_frame *frame;

	if (mutex_lock_killable(&model->lock))
		return -EINTR;
	frame = lcd_model_peek(model);
	mutex_unlock(&model->lock);
	if (!frame)
		return -ENOMEM;

	lcd_frame_describe(frame, &model->screen->layout, lcd_light_is_on(chardev->light), what,
			   text);
	kfree(frame);
	return sysfs_emit(buf, "%s\n", text);
}

static ssize_t glyphs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_description(dev, DESCRIBE_GLYPHS, buf);
}
static DEVICE_ATTR_RO(glyphs);

static ssize_t cursor_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_description(dev, DESCRIBE_CURSOR, buf);
}
static DEVICE_ATTR_RO(cursor);

static ssize_t modes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_description(dev, DESCRIBE_MODES, buf);
}
static DEVICE_ATTR_RO(modes);

static struct attribute *fact_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_label.attr,
	&dev_attr_errors.attr,
	&dev_attr_owner.attr,
	&dev_attr_glyphs.attr,
	&dev_attr_cursor.attr,
	&dev_attr_modes.attr,
	NULL
};

static const struct attribute_group fact_group = {
	.attrs = fact_attrs,
};

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum lcd_setting setting = container_of(attr, struct setting_attribute, attr)->setting;
	u32 value = READ_ONCE(to_chardev(dev)->model->screen->look.settings[setting]);

	if (lcd_settings[setting].choices)
		return sysfs_emit(buf, "%s\n", lcd_settings[setting].choices[value]);
	return sysfs_emit(buf, "%u\n", value);
}

/* Returns the value that @text gives a setting, or a negative number if it is not allowed. */
static int parse_setting(const struct lcd_setting_rule *rule, const char *text)
{
	u32 value;

	if (rule->choices)
		return __sysfs_match_string(rule->choices, -1, text);
	if (kstrtou32(text, 10, &value) || value < rule->min || value > rule->max)
		return -EINVAL;
	return value;
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	enum lcd_setting setting = container_of(attr, struct setting_attribute, attr)->setting;
	struct lcd_model *model = to_chardev(dev)->model;
	int value = parse_setting(&lcd_settings[setting], buf);
	s64 revision;

	if (value < 0)
		return -EINVAL;

	if (mutex_lock_killable(&model->lock))
		return -EINTR;
	lcd_model_set(model, setting, value);
	revision = lcd_model_changed(model, 0);
	mutex_unlock(&model->lock);

	/* The setting holds even if the bus is down. */
	lcd_model_wait(model, revision);
	return (ssize_t)count;
}

/*
 * Makes the attribute groups of a display: the read-only attributes, and the settings in the mask
 * @present. Returns the list for its misc device, or NULL if memory is short.
 */
const struct attribute_group **devm_lcd_groups(struct device *dev, unsigned long present)
{
	struct setting_group *own = devm_kzalloc(dev, sizeof(*own), GFP_KERNEL);
	unsigned int count = 0, i;

	if (!own)
		return NULL;

	for_each_set_bit(i, &present, SETTINGS) {
		struct device_attribute *attr = &own->attributes[i].attr;

		own->attributes[i].setting = i;
		sysfs_attr_init(&attr->attr);
		attr->attr.name = lcd_settings[i].name;
		attr->attr.mode = 0644;
		attr->show = setting_show;
		attr->store = setting_store;
		own->list[count++] = &attr->attr;
	}
	own->group.attrs = own->list;
	own->groups[0] = &fact_group;
	own->groups[1] = &own->group;
	return own->groups;
}
