// SPDX-License-Identifier: GPL-2.0
/* A display's input device, for its buttons and for a plate's keys, which have no interrupt. */

#include <linux/devm-helpers.h>
#include <linux/input.h>

#include "buttons.h"
#include "keys.h"
#include "model.h"
#include "panel.h"

/* Longer than a key bounces, and shorter than a press. */
#define POLL_MS		25

static const unsigned short codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

struct keys {
	struct lcd_panel *panel;
	int last;	/* the mask of those pressed, or an error */
	struct work_struct flash;
};

/* Leaves a request for the painter, and asks for a paint at once. */
static void request(struct lcd_model *model, enum lcd_request_flag what)
{
	mutex_lock(&model->lock);
	model->screen->requests |= what;
	lcd_model_changed(model, 0);
	mutex_unlock(&model->lock);
}

/* Reports the keys, and flashes the light at a new press. Keys that cannot be read count as up. */
static void poll_keys(struct input_dev *input)
{
	struct keys *keys = input_get_drvdata(input);
	int now = keys->panel->ops->read_keys(keys->panel);
	unsigned int pressed = max(now, 0);
	unsigned int were_pressed = max(keys->last, 0);

	if (now == -ECONNRESET && keys->last != now)
		request(keys->panel->model, REQUEST_START);
	if (pressed & ~were_pressed)
		request(keys->panel->model, REQUEST_LIGHT_FLASH);
	keys->last = now;

	/* Only changes, since a button may be holding the same key down. */
	for (size_t i = 0; i < ARRAY_SIZE(codes); i++)
		if ((pressed ^ were_pressed) & BIT(i))
			input_report_key(input, codes[i], !!(pressed & BIT(i)));
	input_sync(input);
}

static void flash_for_button(struct work_struct *work)
{
	struct keys *keys = container_of(work, struct keys, flash);

	request(keys->panel->model, REQUEST_LIGHT_FLASH);
}

static int register_input(struct input_dev *input, struct keys *keys)
{
	/* A button's event arrives with the same lock of the button's own device held. */
	static struct lock_class_key event_lock_class;

	lockdep_set_class(&input->event_lock, &event_lock_class);
	input->name = "auxlcd keys";
	input->id.bustype = BUS_HOST;
	set_bit(EV_KEY, input->evbit);
	input_set_drvdata(input, keys);
	if (keys->panel->ops->read_keys) {
		int ret = input_setup_polling(input, poll_keys);

		if (ret)
			return ret;
		input_set_poll_interval(input, POLL_MS);
	}
	return input_register_device(input);
}

/*
 * Adds one input device for the keys of @panel and the buttons of @dev, if there are any. Returns 0
 * or a negative errno.
 */
int devm_lcd_keys_register(struct device *dev, struct lcd_panel *panel)
{
	bool has_buttons = lcd_has_buttons(dev);
	struct input_dev *input;
	struct keys *keys;
	int ret;

	if (!panel->ops->read_keys && !has_buttons)
		return 0;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keys || !input)
		return -ENOMEM;

	keys->panel = panel;
	/* The udev rule knows it by this. */
	if (has_buttons)
		input->phys = "auxlcd/buttons";
	ret = register_input(input, keys);
	if (ret)
		return ret;

	/*
	 * It gets its keys only now, because the console opens every device that is registered with
	 * such keys. They would then be polled for ever, and type into the login prompt.
	 */
	if (panel->ops->read_keys)
		for (size_t i = 0; i < ARRAY_SIZE(codes); i++)
			set_bit(codes[i], input->keybit);
	if (!has_buttons)
		return 0;

	ret = devm_work_autocancel(dev, &keys->flash, flash_for_button);
	if (ret)
		return ret;

	return devm_lcd_buttons_register(dev, input, &keys->flash);
}
