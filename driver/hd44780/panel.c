// SPDX-License-Identifier: GPL-2.0
/* A character module as a panel of the core's, on any bus. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "../core/display.h"
#include "../core/properties.h"
#include "paint.h"
#include "panel.h"

/* A clone's time to settle is cut into parts of a refresh, so that a write waits for only one. */
#define SETTLE_STEP_US	10000U
#define SETTLE_STEP_NS	(SETTLE_STEP_US * 1000U)

struct module_panel {
	struct lcd_panel panel;
	struct lcd_panel_ops ops;
	struct hd44780_painter painter;
	struct device *dev;
	struct hd44780_hardware hardware;
	u32 colour;
	bool flag_reported;
	bool light_reported;
};

static struct module_panel *to_module(struct lcd_panel *panel)
{
	return container_of(panel, struct module_panel, panel);
}

static void start(struct lcd_panel *panel, const struct lcd_frame *frame)
{
	hd44780_paint_start(&to_module(panel)->painter, frame);
}

/*
 * Sends the colour to the backlight's chip. A failure is only logged, once: the text goes on
 * without the light, and the next refresh tries again.
 */
static void set_light_chip(struct module_panel *module)
{
	const struct hd44780_hardware *hardware = &module->hardware;
	int ret = lcd_light_chip_set(hardware->light_chip, hardware->light_link, module->colour);

	if (ret && !module->light_reported)
		dev_err(module->dev, "cannot set the backlight (%pe): check its chip and address\n",
			ERR_PTR(ret));
	if (ret)
		module->light_reported = true;
}

static void refresh(struct lcd_panel *panel, unsigned int part)
{
	struct module_panel *module = to_module(panel);

	if (module->hardware.light_chip && !part)
		set_light_chip(module);
	if (part < module->hardware.bus->chips * HD44780_PARTS) {
		hd44780_paint_refresh(&module->painter, part);
		return;
	}
	usleep_range_state(SETTLE_STEP_US, SETTLE_STEP_US + SETTLE_STEP_US / 32, TASK_IDLE);
	hd44780_paint_settle(&module->painter, SETTLE_STEP_NS, part == panel->parts - 1);
}

static int paint_frame(struct lcd_panel *panel, const struct lcd_frame *frame)
{
	struct module_panel *module = to_module(panel);
	int ret = hd44780_paint(&module->painter, frame);

	/* After a power cut or lost arbitration the bus still works, so the writer is not told. */
	for (unsigned int try = 1; try < ARBITRATION_TRIES; try++) {
		if (ret != -ECONNRESET && ret != -EAGAIN)
			break;
		start(panel, frame);
		ret = hd44780_paint(&module->painter, frame);
	}
	if (module->painter.controller.flag_failed && !module->flag_reported) {
		dev_warn(module->dev, "the busy flag does not clear: using timed waits\n");
		module->flag_reported = true;
	}
	return ret;
}

/* Sets a light that hangs on the bus. That moves no strobe, so it can simply be repeated. */
static int set_bus_light(struct lcd_bus *bus, u32 colour)
{
	int ret = -EAGAIN;

	for (unsigned int try = 0; try < ARBITRATION_TRIES && ret == -EAGAIN; try++)
		ret = bus->ops->set_light(bus, colour);
	return ret;
}

static int set_light(struct lcd_panel *panel, u32 colour)
{
	struct module_panel *module = to_module(panel);

	if (!module->hardware.light_chip)
		return set_bus_light(module->hardware.bus, colour);

	module->colour = colour;
	set_light_chip(module);
	return 0;
}

static void hand_back(struct lcd_panel *panel)
{
	struct lcd_bus *bus = to_module(panel)->hardware.bus;

	bus->ops->hand_back(bus);
}

static int read_keys(struct lcd_panel *panel)
{
	struct lcd_bus *bus = to_module(panel)->hardware.bus;

	return bus->ops->read_keys(bus);
}

static void choose_defaults(struct lcd_panel *panel, u32 *settings)
{
	struct module_panel *module = to_module(panel);
	bool as_charlcd = of_device_is_compatible(dev_of_node(module->dev), "hit,hd44780");

	settings[SETTING_ROM] = module->hardware.module->rom;
	if (as_charlcd)
		settings[SETTING_CHARSET] = CHARSET_RAW;
	if (as_charlcd || module->hardware.module->no_refresh)
		settings[SETTING_REFRESH_S] = 0;
}

static int read_geometry(struct device *dev, struct hd44780_geometry *geometry)
{
	const char *fault;
	int ret;

	ret = lcd_read_number(dev, "display-width-chars", 1, HD44780_CELLS, &geometry->columns);
	if (ret)
		return ret;

	ret = lcd_read_number(dev, "display-height-chars", 1, 4, &geometry->rows);
	if (ret)
		return ret;

	if (device_property_present(dev, "internal-buffer-width")) {
		ret = lcd_read_number(dev, "internal-buffer-width", 1, 64, &geometry->stride);
		if (ret)
			return ret;
	}

	geometry->split = device_property_read_bool(dev, "auxlcd,split");
	fault = hd44780_geometry_fault(geometry);
	if (fault)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars %u, display-height-chars %u: %s\n",
				     geometry->columns, geometry->rows, fault);
	return 0;
}

/*
 * Makes a display of a character module on @hardware, with the size that the node of @dev gives.
 * Returns 0 or a negative errno.
 */
int devm_hd44780_register(struct device *dev, const struct hd44780_hardware *hardware)
{
	struct module_panel *module = devm_kzalloc(dev, sizeof(*module), GFP_KERNEL);
	const struct hd44780_clone *clone = hardware->module->clone;
	struct lcd_bus *bus = hardware->bus;
	int ret;

	if (!module)
		return -ENOMEM;

	module->dev = dev;
	module->hardware = *hardware;
	module->painter.controller.bus = bus;
	module->painter.controller.clone = clone;
	module->painter.geometry.chips = bus->chips;
	ret = read_geometry(dev, &module->painter.geometry);
	if (ret)
		return ret;

	module->ops = (struct lcd_panel_ops){
		.start = start,
		.refresh = refresh,
		.paint = paint_frame,
		.hand_back = bus->ops->hand_back ? hand_back : NULL,
		.set_light = hardware->light_chip || bus->ops->set_light ? set_light : NULL,
		.read_keys = bus->ops->read_keys ? read_keys : NULL,
		.choose_defaults = choose_defaults,
	};
	module->panel = (struct lcd_panel){
		.ops = &module->ops,
		.layout = hd44780_layout(&module->painter.geometry),
		.parts = bus->chips * HD44780_PARTS +
			 DIV_ROUND_UP(clone->settle_ns, SETTLE_STEP_NS),
		.settings = CHARACTER_SETTINGS,
		.light_dims = hardware->light_chip,
		.light_has_colour = hardware->light_chip || bus->has_colour,
	};
	if (clone->has_contrast)
		module->panel.settings |= BIT(SETTING_CONTRAST);
	return devm_lcd_register(dev, &module->panel);
}
