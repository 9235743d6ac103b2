// SPDX-License-Identifier: GPL-2.0
/* The AQM1696A, 160x96 in 16 greys, as a panel of the core's. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "../bus/gpio.h"
#include "../core/display.h"
#include "../core/properties.h"
#include "../version.h"
#include "framebuffer.h"
#include "render.h"

#define BLINK_MS	400
#define SHIFT_RING	40	/* as on a character module */
#define NUM_COMMONS	128
#define USUAL_RATIO	6
#define USUAL_VOLUME	45

struct graphic_panel {
	struct lcd_panel panel;
	struct st7528 chip;
	struct st7528_page page;
	struct st7528_letter letters[ST7528_PAGES][ST7528_COLUMNS];
	const u8 *pixels;
	bool refreshing;
};

static struct graphic_panel *to_graphic(struct lcd_panel *panel)
{
	return container_of(panel, struct graphic_panel, panel);
}

static void start(struct lcd_panel *panel, const struct lcd_frame *frame)
{
	st7528_power_up(&to_graphic(panel)->chip, frame->look.settings[SETTING_CONTRAST]);
}

static void refresh(struct lcd_panel *panel, unsigned int part)
{
	struct st7528 *chip = &to_graphic(panel)->chip;

	if (!part)
		st7528_resend_settings(chip);
	chip->known_pages &= ~BIT(part);
	to_graphic(panel)->refreshing = true;
}

static int paint(struct lcd_panel *panel, const struct lcd_frame *frame)
{
	struct graphic_panel *graphic = to_graphic(panel);

	for (unsigned int number = 0; number < ST7528_PAGES; number++) {
		/* A refresh brings the last frame again. */
		if (graphic->refreshing && graphic->chip.known_pages & BIT(number))
			continue;
		if (frame->has_picture)
			st7528_render_picture(&graphic->page, graphic->pixels, number);
		else
			st7528_render_text(&graphic->page, graphic->letters[number], frame, number);
		st7528_send_page(&graphic->chip, number, &graphic->page);
		cond_resched();
	}
	graphic->refreshing = false;
	st7528_show(&graphic->chip, frame->look.settings[SETTING_CONTRAST]);
	if (frame->look.modes & MODE_BLINK && !frame->has_picture)
		panel->blink_ms = BLINK_MS;
	else
		panel->blink_ms = 0;
	return st7528_flush(&graphic->chip);
}

static void stop(struct lcd_panel *panel)
{
	st7528_power_down(&to_graphic(panel)->chip);
	st7528_flush(&to_graphic(panel)->chip);
}

static const struct lcd_panel_ops graphic_ops = {
	.start = start,
	.refresh = refresh,
	.paint = paint,
	.stop = stop,
};

static int get_line(struct device *dev, const char *name, struct gpio_desc **line)
{
	*line = devm_gpiod_get(dev, name, GPIOD_OUT_LOW);
	if (IS_ERR(*line))
		dev_err(dev, "%s-gpios must name one free line (%pe)\n", name, *line);
	return PTR_ERR_OR_ZERO(*line);
}

static int read_properties(struct device *dev, struct st7528 *chip)
{
	int ret;

	chip->mirror_x = device_property_read_bool(dev, "auxlcd,mirror-x");
	chip->mirror_y = device_property_read_bool(dev, "auxlcd,mirror-y");
	chip->booster = !device_property_read_bool(dev, "auxlcd,no-booster");
	chip->resistor_ratio = USUAL_RATIO;
	chip->rated_volume = USUAL_VOLUME;

	ret = lcd_read_number(dev, "auxlcd,first-com", 0, NUM_COMMONS - 1, &chip->first_com);
	if (ret)
		return ret;

	ret = lcd_read_number(dev, "auxlcd,resistor-ratio", 0, ST7528_RATIO_MAX,
			      &chip->resistor_ratio);
	if (ret)
		return ret;
	return lcd_read_number(dev, "auxlcd,volume", 0, ST7528_VOLUME_MAX, &chip->rated_volume);
}

static int get_chip(struct device *dev, struct st7528 *chip)
{
	int ret = read_properties(dev, chip);

	if (ret)
		return ret;

	chip->bus = devm_lcd_gpio_bus(dev, &st7528_timing);
	if (IS_ERR(chip->bus))
		return PTR_ERR(chip->bus);
	if (chip->bus->width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must list 8 lines\n");

	ret = get_line(dev, "cs", &chip->select);
	if (ret)
		return ret;
	return get_line(dev, "reset", &chip->reset);
}

static int st7528_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct graphic_panel *graphic;
	struct fb_info *info;
	int ret;

	graphic = devm_kzalloc(dev, sizeof(*graphic), GFP_KERNEL);
	if (!graphic)
		return -ENOMEM;

	info = devm_st7528_framebuffer_alloc(dev, &graphic->pixels);
	if (!info)
		return -ENOMEM;

	graphic->panel = (struct lcd_panel){
		.ops = &graphic_ops,
		.layout = { .columns = ST7528_COLUMNS, .rows = ST7528_PAGES, .ring = SHIFT_RING },
		.parts = ST7528_PAGES,
		.settings = BIT(SETTING_CONTRAST),
	};
	ret = get_chip(dev, &graphic->chip);
	if (ret)
		return ret;

	ret = devm_lcd_register(dev, &graphic->panel);
	if (ret)
		return ret;
	return devm_st7528_framebuffer_register(dev, info, graphic->panel.model);
}

static const struct of_device_id st7528_matches[] = {
	{ .compatible = "auxlcd,st7528" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7528_matches);

static struct platform_driver st7528_driver = {
	.driver = {
		.name = "auxlcd-st7528",
		.of_match_table = st7528_matches,
		.pm = pm_sleep_ptr(&lcd_pm_ops),
	},
	.probe = st7528_probe,
};
module_platform_driver(st7528_driver);

MODULE_DESCRIPTION("The AQM1696A graphic LCD, with an ST7528 controller");
MODULE_VERSION(DRIVER_VERSION);
MODULE_LICENSE("GPL");
