/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_DEVICE_H
#define AUXLCD_COMMON_SYSTEM_DEVICE_H

#include <linux/types.h>

#define DEVICE_SILENT	"the panel does not answer: check its wires; the text is kept until then"

/* Enough for the largest screen with four bytes in every cell, and for a box around it. */
#define SCREEN_BYTES	8192

struct display_config;

/* A display, as the driver offers it. */
struct device {
	const char *path;
	char sysfs[48];		/* empty if the path is not one of the driver's */
	const char *led;	/* the backlight's folder, or NULL */
	unsigned int columns;
	unsigned int rows;
};

bool device_look(struct device *device);
void device_driver_or_die(const struct device *device);
int device_open_or_die(const struct device *device, int flags);
bool device_try_write_or_die(const struct device *device, const char *bytes, size_t count);
bool device_send(const struct device *device, const char *bytes, size_t count, int flags);
void device_write_or_die(const struct device *device, const char *bytes, size_t count);
const char *device_get(const struct device *device, const char *name);
void device_set_or_die(const struct device *device, const char *name, const char *value);
unsigned int device_light_steps(const struct device *device);
double device_light(const struct device *device);
u32 device_colour(const struct device *device);
void refuse_oled_light_or_die(const struct display_config *display, const char *path);
void device_set_light_or_die(const struct device *device, double percent);
void device_set_colour_or_die(const struct device *device, u32 colour);
char *device_keys(const struct device *device);

#endif
