/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_RUNNING_H
#define AUXLCD_COMMON_SYSTEM_RUNNING_H

#include "../display/display.h"

/**
 * struct running_display - a display in the device tree of a running system
 * @config: what its node says. Nothing is read of a TFT, which has its defaults.
 * @stock: the node was written for charlcd, the kernel's own driver
 * @root: that of its system, if it is from running_displays_read()
 * @node: the node's folder
 * @sysfs: the folder of the kernel's device for it, or NULL if there is none, as while I2C is off
 * @driver: the name of the driver that is bound to that device, or NULL
 * @name: that of its file in /dev, such as "lcd1"; or NULL if auxlcd has made none
 */
struct running_display {
	struct display_config config;
	bool stock;
	const char *root;
	const char *node;
	const char *sysfs;
	const char *driver;
	const char *name;
};

struct running_displays {
	struct running_display *list;
	size_t count;
};

bool running_read_node(const char *node, struct running_display *display);
char *running_button_device(const struct running_display *display, enum button button);
bool running_button_works(const struct running_display *display, enum button button);
struct running_displays running_devices_read(void);
struct running_displays running_displays_read(const char *root);

#endif
