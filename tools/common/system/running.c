// SPDX-License-Identifier: GPL-2.0
/* Reads the displays of a running system, from its device tree and its devices in sysfs. */

#include <endian.h>
#include <fts.h>
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>

#include "../base/files.h"
#include "../base/strutils.h"
#include "../display/words.h"
#include "board.h"
#include "i2c-buses.h"
#include "pwm-chip.h"
#include "running.h"

#define STOCK_COMPATIBLE	"hit,hd44780"

/* On a Pi, a GPIO or a PWM is three or four cells: the chip, the line, and then its flags. */
#define CELLS_MAX	24
#define GPIO_CELLS	3
#define LINE_CELL	1
#define FLAGS_CELL	2

static const char *const signal_properties[] = {
	[SIGNAL_E] = "enable-gpios", [SIGNAL_E2] = "auxlcd,enable2-gpios", [SIGNAL_RW] = "rw-gpios",
	[SIGNAL_RS] = "rs-gpios", [SIGNAL_LIGHT] = "backlight-gpios",
};

/* Where each button is: the child of the display's node, its property there, and which entry. */
static const struct button_place {
	const char *child;
	const char *property;
	unsigned int index;
} button_places[BUTTONS] = {
	[BUTTON_ENTER] = { "keys", "key-enter/gpios" },
	[BUTTON_DOWN] = { "keys", "key-down/gpios" },
	[BUTTON_UP] = { "keys", "key-up/gpios" },
	[BUTTON_BACK] = { "keys", "key-back/gpios" },
	[BUTTON_KNOB_A] = { "knob", "gpios", 0 },
	[BUTTON_KNOB_B] = { "knob", "gpios", 1 },
};

/* Returns one number of a property, or @absent if it has none there. */
static int read_cell(const char *node, const char *property, unsigned int index, int absent)
{
	u32 cells[CELLS_MAX];
	size_t size = read_bytes(node, property, cells, sizeof(cells));

	return index < size / sizeof(*cells) ? (int)be32toh(cells[index]) : absent;
}

static int read_gpio(const char *node, const char *property, unsigned int index)
{
	int gpio = read_cell(node, property, index * GPIO_CELLS + LINE_CELL, NO_GPIO);

	return gpio >= 0 && gpio < HEADER_GPIOS ? gpio : NO_GPIO;
}

static int read_pwm_gpio(const char *node, const char *property)
{
	int channel = read_cell(node, property, LINE_CELL, -1);

	return channel == 0 || channel == 1 ? FIRST_PWM_GPIO + channel : NO_GPIO;
}

/* Returns the index that @choice gives the property's text, or 0 for the default. */
static unsigned int read_row(const char *node, const char *property,
			     const char *(*choice)(unsigned int index))
{
	const char *text = read_value(node, property);

	for (unsigned int i = 0; text && choice(i); i++)
		if (!strcmp(text, choice(i)))
			return i;
	return 0;
}

static int read_setting(const char *node, const struct lcd_setting_rule *rule, int absent)
{
	const char *text = read_value(node, rule->property);

	if (!text)
		return absent;
	if (!rule->choices)
		return rule->max == 1 ? 1 : read_cell(node, rule->property, 0, absent);

	for (int i = 0; rule->choices[i]; i++)
		if (!strcmp(text, rule->choices[i]))
			return i;
	return absent;
}

static void read_pins(const char *node, struct display_config *display)
{
	bool has_8_lines = read_cell(node, "data-gpios", 4 * GPIO_CELLS, -1) != -1;
	enum signal first = has_8_lines ? SIGNAL_DB0 : SIGNAL_DB4;

	for (enum signal signal = 0; signal < ARRAY_SIZE(signal_properties); signal++)
		display->pins[signal] = read_gpio(node, signal_properties[signal], 0);
	for (enum signal signal = first; signal < SIGNALS; signal++)
		display->pins[signal] = read_gpio(node, "data-gpios", signal - first);
	display->reads_busy_flag = has_match(node, "auxlcd,read");
	display->light_active_low = read_cell(node, "backlight-gpios", FLAGS_CELL, 0) & 1;
}

static void read_i2c(const char *node, struct display_config *display)
{
	const struct lcd_light_chip *chip;

	display->bus = UNKNOWN_I2C_BUS;
	display->address = read_cell(node, "reg", 0, display->address);
	display->backpack = lcd_backpack_at(read_row(node, "auxlcd,backpack", lcd_backpack_choice));
	display->light_active_low = has_match(node, "auxlcd,backlight-active-low");

	chip = lcd_light_chosen(read_row(node, "auxlcd,light", lcd_light_choice));
	display->light_chip = chip;
	if (chip)
		display->light_address = read_cell(node, "auxlcd,light-address", 0, chip->address);
}

static void read_module(const char *node, struct display_config *display)
{
	display->columns = read_cell(node, "display-width-chars", 0, display->columns);
	display->rows = read_cell(node, "display-height-chars", 0, display->rows);
	display->split = has_match(node, "auxlcd,split");
	display->contrast_pwm = read_pwm_gpio(node, "contrast/pwms");
	if (display->overlay == OVERLAY_I2C)
		read_i2c(node, display);
	else
		read_pins(node, display);
}

static void read_st7528(const char *node, struct display_config *display)
{
	typeof(display->st7528) *chip = &display->st7528;

	read_pins(node, display);
	chip->pin_select = read_gpio(node, "cs-gpios", 0);
	chip->pin_reset = read_gpio(node, "reset-gpios", 0);
	chip->first_com = read_cell(node, "auxlcd,first-com", 0, chip->first_com);
	chip->volume = read_cell(node, "auxlcd,volume", 0, chip->volume);
	chip->resistor_ratio = read_cell(node, "auxlcd,resistor-ratio", 0, chip->resistor_ratio);
	chip->mirror_x = has_match(node, "auxlcd,mirror-x");
	chip->mirror_y = has_match(node, "auxlcd,mirror-y");
	chip->booster = !has_match(node, "auxlcd,no-booster");
	chip->console = has_match(node, "auxlcd,console");
}

static void read_buttons(const char *node, struct display_config *display)
{
	for (enum button button = 0; button < BUTTONS; button++) {
		const struct button_place *place = &button_places[button];
		char *child = format("%s/%s", node, place->child);

		display->buttons[button] = read_gpio(child, place->property, place->index);
		free(child);
	}
}

/* As the kernel judges it, by the node alone: that of its bus may be off. */
static bool is_enabled(const char *node)
{
	const char *status = read_value(node, "status");

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

/* Starts @display with the defaults for that compatible string. Returns false if it is not ours. */
static bool identify(const char *compatible, struct running_display *display)
{
	const struct hd44780_module *module;

	*display = (struct running_display){ .stock = !strcmp(compatible, STOCK_COMPATIBLE) };
	if (display->stock) {
		display->config = display_new(OVERLAY_GPIO);
		return true;
	}

	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++) {
		if (!strcmp(compatible, module->compatible)) {
			display->config = display_new(module_overlay(module));
			display->config.module = module;
			display_mark_given(&display->config, &display->config.module);
			return true;
		}
	}
	for (enum overlay overlay = 0; overlay < OVERLAYS; overlay++) {
		const char *own = overlays[overlay].compatible;

		if (own && !strcmp(compatible, own)) {
			display->config = display_new(overlay);
			return true;
		}
	}
	return false;
}

/*
 * Fills in what the folder of a device-tree node says. Returns false if that is no display's, or
 * is disabled.
 */
bool running_read_node(const char *node, struct running_display *display)
{
	struct display_config *config = &display->config;
	const char *compatible = read_value(node, "compatible");

	if (!compatible || !identify(compatible, display) || !is_enabled(node))
		return false;

	display->node = format("%s", node);
	config->label = copy_value(node, "label");
	config->boot_message = copy_value(node, "auxlcd,boot-message");
	config->shutdown_message = copy_value(node, "auxlcd,shutdown-message");
	for (enum lcd_setting i = 0; i < SETTINGS; i++)
		config->settings[i] = read_setting(node, &lcd_settings[i], config->settings[i]);
	if (config->module)
		read_module(node, config);
	else if (config->overlay == OVERLAY_ST7528)
		read_st7528(node, config);
	read_buttons(node, config);

	config->light_starts_on = !has_match(node, "auxlcd,backlight-off");
	config->light_pwm = read_pwm_gpio(node, "backlight/pwms");
	if (has_match(node, "backlight/active-low"))
		config->light_active_low = true;
	display_mark_differences(config);
	return true;
}

/* Returns the folder of the device that the driver has made for a wired button, or NULL. */
char *running_button_device(const struct running_display *display, enum button button)
{
	char *pattern, *device;

	if (!display->name || display->config.buttons[button] == NO_GPIO)
		return NULL;
	pattern = format("*:%s", button_places[button].child);
	device = first_match(display->sysfs, pattern);
	free(pattern);
	return device;
}

/* Returns whether that button is wired, and the kernel's driver for it has its GPIO. */
bool running_button_works(const struct running_display *display, enum button button)
{
	char *device = running_button_device(display, button);
	bool works = device && has_match(device, "driver");

	free(device);
	return works;
}

static const char *last_name(const char *path)
{
	return path ? strrchr(path, '/') + 1 : NULL;
}

static void read_device(struct running_display *display, const char *sysfs)
{
	char *driver = format("%s/driver", sysfs);

	display->sysfs = sysfs;
	display->driver = last_name(realpath(driver, NULL));
	display->name = last_name(first_match(sysfs, "misc/lcd*"));
	free(driver);

	/* A device on I2C is called BUS-ADDRESS. */
	if (display->config.overlay == OVERLAY_I2C) {
		display->config.bus = (int)strtol(last_name(sysfs), NULL, 10);
		display->config.bus_path = i2c_bus_needed_path(display->root, display->config.bus);
		display_mark_differences(&display->config);
	}
}

/* Returns the new entry, or NULL if the node is no display's or is listed already. */
static struct running_display *add_node(struct running_displays *displays, const char *root,
					const char *path)
{
	char *node = realpath(path, NULL);
	struct running_display display;
	bool is_new = node;

	for (size_t i = 0; is_new && i < displays->count; i++)
		is_new = strcmp(displays->list[i].node, node) != 0;
	is_new = is_new && running_read_node(node, &display);
	free(node);
	if (!is_new)
		return NULL;

	display.root = root;
	displays->list = grow_array(displays->list, displays->count + 1, sizeof(display));
	displays->list[displays->count] = display;
	return &displays->list[displays->count++];
}

static void add_devices(struct running_displays *displays, const char *root)
{
	char *pattern = format("%s/sys/bus/*/devices/*/of_node", root);
	glob_t nodes;

	glob(pattern, 0, NULL, &nodes);
	for (size_t i = 0; i < nodes.gl_pathc; i++) {
		const char *link = nodes.gl_pathv[i];
		struct running_display *display = add_node(displays, root, link);

		if (display)
			read_device(display, dirname(format("%s", link)));
	}
	globfree(&nodes);
	free(pattern);
}

static void add_nodes_without_devices(struct running_displays *displays, const char *root)
{
	char *top = format("%s/" RUNNING_TREE, root);
	char *const paths[] = { top, NULL };
	FTS *tree = fts_open(paths, FTS_PHYSICAL | FTS_NOCHDIR | FTS_NOSTAT, NULL);
	const FTSENT *entry;

	while (tree && (entry = fts_read(tree)))
		if (entry->fts_info == FTS_D && read_value(entry->fts_path, "compatible"))
			add_node(displays, root, entry->fts_path);
	if (tree)
		fts_close(tree);
	free(top);
}

/* Returns this system's displays that have a device. That is far quicker than to find them all. */
struct running_displays running_devices_read(void)
{
	struct running_displays displays = {};

	add_devices(&displays, "");
	return displays;
}

/* Returns the displays of the system at @root, which is "" for this one. Devices come first. */
struct running_displays running_displays_read(const char *root)
{
	struct running_displays displays = {};

	add_devices(&displays, root);
	add_nodes_without_devices(&displays, root);
	return displays;
}
