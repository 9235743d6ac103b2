// SPDX-License-Identifier: GPL-2.0
/*
 * Buttons and a knob on GPIO lines. They are children of the display's node, and the kernel's own
 * gpio-keys and rotary-encoder read them. Their input devices are grabbed, so that the console
 * gets nothing, and their events are passed on through the display's own.
 */

#include <linux/input.h>
#include <linux/of_platform.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

#include "buttons.h"

struct buttons {
	struct input_handler handler;
	struct device *dev;
	struct input_dev *input;
	struct work_struct *on_press;
};

static struct buttons *to_buttons(struct input_handler *handler)
{
	return container_of(handler, struct buttons, handler);
}

static void buttons_event(struct input_handle *handle, unsigned int type, unsigned int code,
			  int value)
{
	struct buttons *buttons = to_buttons(handle->handler);

	input_event(buttons->input, type, code, value);
	if (type == EV_REL || (type == EV_KEY && value))
		schedule_work(buttons->on_press);
}

static bool buttons_match(struct input_handler *handler, struct input_dev *source)
{
	const struct device *child = source->dev.parent;

	return child && child->parent == to_buttons(handler)->dev;
}

static int buttons_connect(struct input_handler *handler, struct input_dev *source,
			   const struct input_device_id *id)
{
	struct input_handle *handle = kzalloc(sizeof(*handle), GFP_KERNEL);
	int ret;

	if (!handle)
		return -ENOMEM;

	handle->dev = source;
	handle->handler = handler;
	handle->name = handler->name;
	ret = input_register_handle(handle);
	if (ret)
		goto free;

	ret = input_open_device(handle);
	if (ret)
		goto unregister;

	ret = input_grab_device(handle);
	if (ret)
		goto close;
	return 0;

close:
	input_close_device(handle);
unregister:
	input_unregister_handle(handle);
free:
	kfree(handle);
	return ret;
}

/* Closing also ends the grab. */
static void buttons_disconnect(struct input_handle *handle)
{
	input_close_device(handle);
	input_unregister_handle(handle);
	kfree(handle);
}

static const struct input_device_id buttons_ids[] = {
	{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .evbit = { BIT_MASK(EV_KEY) } },
	{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .evbit = { BIT_MASK(EV_REL) } },
	{ }
};

static void unregister_buttons_handler(void *handler)
{
	input_unregister_handler(handler);
}

/* These two read the nodes, because the children's drivers may be loaded much later. */
static void declare_keys(struct device *dev, struct input_dev *input)
{
	struct fwnode_handle *keys = device_get_named_child_node(dev, "keys");
	struct fwnode_handle *key;
	u32 code;

	fwnode_for_each_available_child_node(keys, key)
		if (!fwnode_property_read_u32(key, "linux,code", &code) && code <= KEY_MAX)
			input_set_capability(input, EV_KEY, code);
	fwnode_handle_put(keys);
}

static void declare_knob(struct device *dev, struct input_dev *input)
{
	struct fwnode_handle *knob = device_get_named_child_node(dev, "knob");
	u32 axis = REL_X;

	fwnode_property_read_u32(knob, "linux,axis", &axis);
	if (knob && axis <= REL_MAX)
		input_set_capability(input, EV_REL, axis);
	fwnode_handle_put(knob);
}

static bool has_child_node(struct device *dev, const char *name)
{
	struct fwnode_handle *child = device_get_named_child_node(dev, name);

	fwnode_handle_put(child);
	return child;
}

/* Returns whether the display's node has buttons or a knob. */
bool lcd_has_buttons(struct device *dev)
{
	return has_child_node(dev, "keys") || has_child_node(dev, "knob");
}

/*
 * Makes devices of the buttons and the knob, and has them report through @input, which is
 * registered already. Each press or step schedules @on_press. Returns 0 or a negative errno.
 */
int devm_lcd_buttons_register(struct device *dev, struct input_dev *input,
			      struct work_struct *on_press)
{
	struct buttons *buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	int ret;

	if (!buttons)
		return -ENOMEM;

	declare_keys(dev, input);
	declare_knob(dev, input);

	buttons->dev = dev;
	buttons->input = input;
	buttons->on_press = on_press;
	buttons->handler.name = "auxlcd";
	buttons->handler.id_table = buttons_ids;
	buttons->handler.match = buttons_match;
	buttons->handler.connect = buttons_connect;
	buttons->handler.disconnect = buttons_disconnect;
	buttons->handler.event = buttons_event;
	ret = input_register_handler(&buttons->handler);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, unregister_buttons_handler, &buttons->handler);
	if (ret)
		return ret;

	return devm_of_platform_populate(dev);
}
