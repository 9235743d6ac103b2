// SPDX-License-Identifier: GPL-2.0
/* A display's life, from the boot message to the shutdown message. */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/string.h>

#include "../text/terminal.h"
#include "chardev.h"
#include "display.h"
#include "keys.h"
#include "light.h"
#include "model.h"
#include "painter.h"
#include "properties.h"
#include "sysfs.h"

#define BOOT_MESSAGE		"auxlcd ready"
#define SHUTDOWN_MESSAGE	"auxlcd stopped"
#define KEEP_SCREEN		"keep"

#define LABEL_CHARACTERS \
	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-"

struct display {
	struct lcd_panel *panel;
	struct lcd_model *model;
	struct lcd_painter *painter;
	struct lcd_chardev chardev;
	struct lcd_light light;
	struct lcd_output contrast;
	struct notifier_block reboot;
	const char *shutdown_message;
	int number;
	char name[16];
};

static DEFINE_IDA(numbers);

/* The TFT is an ordinary screen, which another driver runs. */
static bool is_display_node(const struct device_node *node)
{
	struct property *property;
	const char *compatible;

	if (of_device_is_compatible(node, "auxlcd,tft50"))
		return false;

	of_property_for_each_string(node, "compatible", property, compatible)
		if (strstarts(compatible, "auxlcd,") || !strcmp(compatible, "hit,hd44780"))
			return true;
	return false;
}

static bool has_label(const struct fwnode_handle *node)
{
	const char *label;

	return !fwnode_property_read_string(node, "label", &label) && *label;
}

static bool tree_has_unlabelled_display(void)
{
	struct device_node *node;

	for_each_node_with_property(node, "compatible") {
		if (is_display_node(node) && of_device_is_available(node) &&
		    !has_label(of_fwnode_handle(node))) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

/*
 * A display gets the number that its node asks for, if that is free. Otherwise, one without a label
 * has no name but /dev/lcd, which is number 0. It may be probed later, so a labelled one leaves
 * that number free for it.
 */
static int alloc_number(struct device *dev)
{
	u32 wanted;

	if (!device_property_read_u32(dev, "auxlcd,number", &wanted)) {
		int number = ida_alloc_range(&numbers, wanted, wanted, GFP_KERNEL);

		if (number != -ENOSPC)
			return number;
	}

	if (has_label(dev_fwnode(dev)) && tree_has_unlabelled_display())
		return ida_alloc_min(&numbers, 1, GFP_KERNEL);
	return ida_alloc(&numbers, GFP_KERNEL);
}

static void release(void *data)
{
	struct display *display = data;

	if (display->number >= 0)
		ida_free(&numbers, display->number);
	if (display->model)
		lcd_model_put(display->model);
}

static struct display *devm_display_alloc(struct device *dev, struct lcd_panel *panel)
{
	struct display *display = devm_kzalloc(dev, sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;

	display->number = alloc_number(dev);
	display->model = lcd_model_alloc(&panel->layout);
	if (devm_add_action_or_reset(dev, release, display))
		return NULL;
	if (display->number < 0 || !display->model)
		return NULL;

	if (display->number)
		snprintf(display->name, sizeof(display->name), "lcd%d", display->number);
	else
		strscpy(display->name, "lcd", sizeof(display->name));
	display->panel = panel;
	panel->model = display->model;
	display->chardev = (struct lcd_chardev){
		.misc = { .name = display->name, .parent = dev },
		.model = display->model,
		.light = &display->light,
		.label = "",
	};
	display->painter = devm_lcd_painter_alloc(dev, panel, &display->light, &display->contrast);
	return display->painter ? display : NULL;
}

static void set_message(struct lcd_screen *screen, const char *message)
{
	struct lcd_terminal terminal;

	lcd_screen_clear(screen, &screen->cursor);
	lcd_screen_reset_modes(screen);
	lcd_terminal_open(&terminal, screen);
	lcd_terminal_write(&terminal, (const u8 *)message, strlen(message));
}

static int read_label(struct device *dev, const char **label)
{
	int ret = lcd_read_text(dev, "label", label);
	size_t length;

	if (ret)
		return ret;

	/* The label goes into a name in /dev. */
	length = strspn(*label, LABEL_CHARACTERS);
	if ((*label)[length] || length > LABEL_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "label must be up to %d letters, digits, - and _\n",
				     LABEL_MAX);
	return 0;
}

static int read_settings(struct device *dev, struct display *display, u32 *values)
{
	unsigned int present = ~OPTIONAL_SETTINGS & GENMASK(SETTINGS - 1, 0);

	present |= display->panel->settings;
	if (display->contrast.pwm)
		present |= BIT(SETTING_CONTRAST);
	display->chardev.misc.groups = devm_lcd_groups(dev, present);
	if (!display->chardev.misc.groups)
		return -ENOMEM;

	for (unsigned int i = 0; i < SETTINGS; i++)
		values[i] = lcd_settings[i].initial;
	if (display->panel->ops->choose_defaults)
		display->panel->ops->choose_defaults(display->panel, values);
	return lcd_read_settings(dev, present, values);
}

static int read_properties(struct device *dev, struct display *display)
{
	struct lcd_screen *screen = display->model->screen;
	const char *boot_message = BOOT_MESSAGE;
	int ret;

	ret = devm_lcd_pwm_get(dev, "contrast", &display->contrast);
	if (ret)
		return ret;

	ret = read_settings(dev, display, screen->look.settings);
	if (ret)
		return ret;

	ret = read_label(dev, &display->chardev.label);
	if (ret)
		return ret;

	ret = lcd_read_text(dev, "auxlcd,boot-message", &boot_message);
	if (ret)
		return ret;
	set_message(screen, boot_message);

	display->shutdown_message = SHUTDOWN_MESSAGE;
	return lcd_read_text(dev, "auxlcd,shutdown-message", &display->shutdown_message);
}

static void power_down(struct display *display, bool go_dark)
{
	if (go_dark)
		lcd_light_extinguish(&display->light);
	if (display->panel->ops->stop)
		display->panel->ops->stop(display->panel);
}

/*
 * Shuts writers out, paints the last frame, and lets go of the hardware. A second call does
 * nothing.
 */
static void shut_down(struct display *display, bool go_dark)
{
	bool keep = !strcmp(display->shutdown_message, KEEP_SCREEN);
	struct lcd_model *model = display->model;
	bool was_gone;

	mutex_lock(&model->lock);
	was_gone = model->gone;
	WRITE_ONCE(model->gone, true);
	if (!keep && !was_gone)
		set_message(model->screen, display->shutdown_message);
	mutex_unlock(&model->lock);
	if (was_gone)
		return;

	wake_up_all(&model->user_wait);
	lcd_painter_finish(display->painter);
	if (!keep)
		power_down(display, go_dark);
	if (display->panel->ops->hand_back)
		display->panel->ops->hand_back(display->panel);
}

static int on_reboot(struct notifier_block *block, unsigned long action, void *unused)
{
	shut_down(container_of(block, struct display, reboot), action != SYS_RESTART);
	return NOTIFY_DONE;
}

/*
 * Shuts the display down, and only then removes its device, because an attribute's writer may be
 * waiting for the panel.
 */
static void unregister(void *data)
{
	struct display *display = data;

	shut_down(display, true);
	misc_deregister(&display->chardev.misc);
}

/*
 * Makes a display of @panel: reads its properties, paints the boot message, and adds /dev/lcd, the
 * backlight and the keys. Returns 0 or a negative errno. It takes over the driver data of @dev.
 */
int devm_lcd_register(struct device *dev, struct lcd_panel *panel)
{
	struct display *display = devm_display_alloc(dev, panel);
	int ret;

	if (!display)
		return -ENOMEM;
	dev_set_drvdata(dev, display);

	ret = read_properties(dev, display);
	if (ret)
		return ret;

	ret = devm_lcd_light_init(dev, &display->light, display->name, panel,
				  &display->model->painter_wait);
	if (ret)
		return ret;

	ret = lcd_chardev_register(&display->chardev, !display->number);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, unregister, display);
	if (ret)
		return ret;

	ret = lcd_painter_start(display->painter, display->name);
	if (ret)
		return ret;

	ret = devm_lcd_keys_register(dev, panel);
	if (ret)
		return ret;

	display->reboot.notifier_call = on_reboot;
	return devm_register_reboot_notifier(dev, &display->reboot);
}
EXPORT_SYMBOL_GPL(devm_lcd_register);

static int suspend(struct device *dev)
{
	struct display *display = dev_get_drvdata(dev);

	lcd_painter_pause(display->painter);
	power_down(display, true);
	return 0;
}

static int resume(struct device *dev)
{
	struct display *display = dev_get_drvdata(dev);

	lcd_painter_resume(display->painter);
	return 0;
}

const struct dev_pm_ops lcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(suspend, resume)
};
EXPORT_SYMBOL_GPL(lcd_pm_ops);
