// SPDX-License-Identifier: GPL-2.0
/* A display's life, from the boot message to the shutdown message. */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/terminal.h"
#include "chardev.h"
#include "display.h"
#include "properties.h"
#include "settings.h"

#define BOOT_MESSAGE		"auxlcd ready"
#define SHUTDOWN_MESSAGE	"auxlcd stopped"
#define KEEP_SCREEN		"keep"

#define LABEL_MAX		32
#define LABEL_CHARACTERS \
	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-"

static DEFINE_IDA(numbers);

static void free_display(struct kref *kref)
{
	struct display *display = container_of(kref, struct display, kref);

	mutex_destroy(&display->lock);
	kfree(display->screen);
	kfree(display);
}

void lcd_display_put(struct display *display)
{
	kref_put(&display->kref, free_display);
}

static void release(void *data)
{
	struct display *display = data;

	if (display->number >= 0)
		ida_free(&numbers, display->number);
	lcd_display_put(display);
}

static struct display *devm_display_alloc(struct device *dev, struct panel *panel)
{
	struct display *display = kzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;

	kref_init(&display->kref);
	mutex_init(&display->lock);
	display->dev = dev;
	display->panel = panel;
	panel->display = display;
	display->number = ida_alloc(&numbers, GFP_KERNEL);
	display->screen = kzalloc(struct_size(display->screen, rows, panel->layout.rows),
				  GFP_KERNEL);
	if (devm_add_action_or_reset(dev, release, display))
		return NULL;
	if (display->number < 0 || !display->screen)
		return NULL;

	snprintf(display->name, sizeof(display->name), display->number ? "lcd%d" : "lcd",
		 display->number);
	lcd_screen_init(display->screen, &panel->layout);
	return display;
}

static void set_message(struct screen *screen, const char *message)
{
	struct terminal terminal;

	lcd_screen_clear(screen, &screen->cursor);
	lcd_screen_reset_modes(screen);
	lcd_terminal_open(&terminal, screen);
	lcd_terminal_write(&terminal, (const u8 *)message, strlen(message));
}

static int read_texts(struct display *display)
{
	const char *boot_message = BOOT_MESSAGE;
	struct device *dev = display->dev;
	size_t length;
	int ret;

	display->label = "";
	display->shutdown_message = SHUTDOWN_MESSAGE;
	ret = lcd_read_text(dev, "label", &display->label) ?:
	      lcd_read_text(dev, "auxlcd,boot-message", &boot_message) ?:
	      lcd_read_text(dev, "auxlcd,shutdown-message", &display->shutdown_message);
	if (ret)
		return ret;

	/* It becomes part of a name in /dev. */
	length = strspn(display->label, LABEL_CHARACTERS);
	if (display->label[length] || length > LABEL_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "label must be up to %d letters, digits, - and _\n",
				     LABEL_MAX);

	set_message(display->screen, boot_message);
	display->greeting = true;
	return 0;
}

static void shut_down(struct display *display, bool go_dark)
{
	bool keep = !strcmp(display->shutdown_message, KEEP_SCREEN);
	bool was_gone;

	mutex_lock(&display->lock);
	was_gone = display->gone;
	WRITE_ONCE(display->gone, true);
	if (!keep && !was_gone)
		set_message(display->screen, display->shutdown_message);
	mutex_unlock(&display->lock);
	if (was_gone)
		return;

	lcd_painter_finish(display);
	if (keep)
		return;
	if (go_dark)
		lcd_light_extinguish(&display->light);
	if (display->panel->ops->stop)
		display->panel->ops->stop(display->panel);
}

static int on_reboot(struct notifier_block *block, unsigned long action, void *unused)
{
	shut_down(container_of(block, struct display, reboot), action != SYS_RESTART);
	return NOTIFY_DONE;
}

/* In this order, because an attribute's writer may be waiting for the glass. */
static void unregister(void *data)
{
	struct display *display = data;

	shut_down(display, true);
	misc_deregister(&display->misc);
}

int devm_lcd_register(struct device *dev, struct panel *panel)
{
	struct display *display = devm_display_alloc(dev, panel);
	int ret;

	if (!display)
		return -ENOMEM;
	dev_set_drvdata(dev, display);

	ret = devm_lcd_pwm_get(dev, "contrast", &display->contrast) ?:
	      lcd_settings_init(display) ?:
	      read_texts(display) ?:
	      devm_lcd_painter_init(display) ?:
	      devm_lcd_light_init(display);
	if (ret)
		return ret;

	ret = lcd_chardev_register(display) ?: devm_add_action_or_reset(dev, unregister, display);
	if (ret)
		return ret;

	/* A panel that fails now is retried like one that fails later. */
	queue_delayed_work(display->painter.queue, &display->painter.paint, 0);
	flush_delayed_work(&display->painter.paint);

	display->reboot.notifier_call = on_reboot;
	return devm_register_reboot_notifier(dev, &display->reboot);
}
EXPORT_SYMBOL_GPL(devm_lcd_register);

/* Marks the frames as covered until the next text is written. Call only while it is registered. */
void lcd_panel_cover(struct panel *panel, bool wait)
{
	struct display *display = panel->display;
	s64 revision;

	mutex_lock(&display->lock);
	display->screen->covered = true;
	revision = lcd_painter_changed(display);
	mutex_unlock(&display->lock);
	if (wait)
		lcd_painter_wait(display, revision);
}
EXPORT_SYMBOL_GPL(lcd_panel_cover);

/* The panel may have lost power. */
static int resume(struct device *dev)
{
	struct display *display = dev_get_drvdata(dev);

	mutex_lock(&display->lock);
	display->screen->requests |= REQUEST_START;
	lcd_painter_changed(display);
	mutex_unlock(&display->lock);
	return 0;
}

const struct dev_pm_ops lcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(NULL, resume)
};
EXPORT_SYMBOL_GPL(lcd_pm_ops);
