// SPDX-License-Identifier: GPL-2.0
/* A display's own keys, as an input device. They have no interrupt. */

#include <linux/input.h>

#include "keys.h"
#include "model.h"
#include "panel.h"

/* Longer than a key bounces, and shorter than a press. */
#define POLL_MS		25

static const unsigned short codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

struct keys {
	struct lcd_panel *panel;
	int last;	/* the mask of those pressed, or an error */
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

	for (size_t i = 0; i < ARRAY_SIZE(codes); i++)
		input_report_key(input, codes[i], !!(pressed & BIT(i)));
	input_sync(input);
}

/* Adds an input device for the keys of @panel, if it has any. Returns 0 or a negative errno. */
int devm_lcd_keys_register(struct device *dev, struct lcd_panel *panel)
{
	struct input_dev *input;
	struct keys *keys;
	int ret;

	if (!panel->ops->read_keys)
		return 0;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keys || !input)
		return -ENOMEM;

	keys->panel = panel;
	input->name = "auxlcd keys";
	input->id.bustype = BUS_HOST;
	set_bit(EV_KEY, input->evbit);
	input_set_drvdata(input, keys);
	ret = input_setup_polling(input, poll_keys);
	if (ret)
		return ret;
	input_set_poll_interval(input, POLL_MS);

	ret = input_register_device(input);
	if (ret)
		return ret;

	/*
	 * Only now, because the console opens every device that is registered with such keys.
	 * They would then be polled for ever, and type into the login prompt.
	 */
	for (size_t i = 0; i < ARRAY_SIZE(codes); i++)
		set_bit(codes[i], input->keybit);
	return 0;
}
