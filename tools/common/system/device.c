// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd, its attributes and its backlight. */

#include <errno.h>
#include <fcntl.h>
#include <linux/major.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "../../../driver/text/utf8.h"
#include "../base/errors.h"
#include "../base/files.h"
#include "../base/strutils.h"
#include "../display/values.h"
#include "device.h"
#include "driver-version.h"
#include "running.h"

#define PREVIEW_LIGHT	"device/leds/lcd::backlight"
#define JOIN_VIDEO	"join the group video and log in again, or use sudo"

static bool has_sysfs(void)
{
	return !access("/sys/dev/char", F_OK);
}

/* Returns the cells in a row of @length bytes: its characters if it is UTF-8, or else its bytes. */
static unsigned int count_cells(const char *row, size_t length)
{
	unsigned int cells = 0;

	for (size_t at = 0; at < length; cells++) {
		u32 ch;
		int taken = lcd_utf8_decode((const u8 *)row + at, length - at, &ch);

		if (taken <= 0)
			return length;
		at += taken;
	}
	return cells;
}

/* A read gives a full line for each row. Other devices may not take kindly to being opened. */
static void read_size(struct device *device, const struct stat *status)
{
	char text[SCREEN_BYTES];
	const char *first_end;
	size_t size;

	if (major(status->st_rdev) != MISC_MAJOR || !starts_with(basename(device->path), "lcd"))
		return;

	size = read_bytes(*device->path == '/' ? "" : ".", device->path, text, sizeof(text));
	first_end = memchr(text, '\n', size);
	if (!first_end)
		return;

	device->columns = count_cells(text, first_end - text);
	for (size_t i = 0; i < size; i++)
		if (text[i] == '\n')
			device->rows++;
}

/*
 * Fills in what the user left open: the path, the size, and the folders in sysfs. Returns whether
 * the path is a display of the driver's that sysfs knows. With no sysfs it finds only the size.
 */
bool device_look(struct device *device)
{
	const char *variable = getenv("LCD_DEVICE");
	struct stat status;

	if (!device->path)
		device->path = variable && *variable ? variable : "/dev/lcd";
	if (stat(device->path, &status) || !S_ISCHR(status.st_mode))
		return false;

	snprintf(device->sysfs, sizeof(device->sysfs), "/sys/dev/char/%u:%u",
		 major(status.st_rdev), minor(status.st_rdev));
	if (!device_get(device, "columns") || !device_get(device, "rows")) {
		device->sysfs[0] = '\0';
		if (!device->columns && !has_sysfs())
			read_size(device, &status);
		return false;
	}
	device->led = first_match(device->sysfs, "device/leds/*::backlight");
	/* Under "lcd-run --preview" this file can be opened, though no folder can be listed. */
	if (!device->led && device_get(device, PREVIEW_LIGHT "/brightness"))
		device->led = format("%s/" PREVIEW_LIGHT, device->sysfs);
	if (!device->columns) {
		device->columns = strtoul(device_get(device, "columns"), NULL, 10);
		device->rows = strtoul(device_get(device, "rows"), NULL, 10);
	}
	return true;
}

static __noreturn void die_opening(const struct device *device)
{
	if (errno == EACCES)
		die("no permission for %s: " JOIN_VIDEO, device->path);
	die("cannot open %s (%m): \"lcd-setup --check\" says why", device->path);
}

/* Ends the program, with the cause, unless device_look() has found the driver. */
void device_driver_or_die(const struct device *device)
{
	struct stat status;

	if (*device->sysfs)
		return;
	if (stat(device->path, &status))
		die_opening(device);
	if (S_ISREG(status.st_mode) && starts_with(device->path, "/dev/"))
		die("%s is a plain file, left by a write before the driver was there: %s",
		    device->path, "\"lcd-setup --check\" says what to do");
	if (S_ISCHR(status.st_mode) && !has_sysfs())
		die("there is no /sys here, as in a container, so only text works: mount it");
	die("%s is not a display of auxlcd's: name one with -d, or for text give --size",
	    device->path);
}

/* Opens the device, and returns the file descriptor. Outside /dev, a file to write to is made. */
int device_open_or_die(const struct device *device, int flags)
{
	/* A plain file in /dev would stand in the real device's way. */
	bool create = flags & O_WRONLY && strncmp(device->path, "/dev/", strlen("/dev/")) != 0;
	int fd = open(device->path, flags | O_CLOEXEC | O_NOCTTY | (create ? O_CREAT : 0), 0666);

	if (fd < 0)
		die_opening(device);
	return fd;
}

/*
 * Writes to the display and waits for its screen. Returns false if the panel does not answer; the
 * driver has taken the bytes even then. Any other failure ends the program.
 */
bool device_try_write_or_die(const struct device *device, const char *bytes, size_t count)
{
	int fd = device_open_or_die(device, O_WRONLY | O_APPEND);

	errno = ENOSPC;
	if (write(fd, bytes, count) == (ssize_t)count && !close(fd))
		return true;
	if (errno != EIO)
		die("cannot write to %s: %m", device->path);
	return false;
}

/*
 * Writes to the display, for a program that must go on whatever happens to that. With the flag
 * O_NONBLOCK it does not wait for the screen. Returns false, with errno, on any failure.
 */
bool device_send(const struct device *device, const char *bytes, size_t count, int flags)
{
	int fd = open(device->path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC | flags);
	bool is_written;

	if (fd < 0)
		return false;
	errno = ENOSPC;
	is_written = write(fd, bytes, count) == (ssize_t)count;
	return !close(fd) && is_written;
}

/* Writes to the display and waits for its screen. */
void device_write_or_die(const struct device *device, const char *bytes, size_t count)
{
	if (!device_try_write_or_die(device, bytes, count))
		die(DEVICE_SILENT);
}

/* Returns an attribute's value, which lasts until the next call; or NULL if there is none such. */
const char *device_get(const struct device *device, const char *name)
{
	return *device->sysfs ? read_value(device->sysfs, name) : NULL;
}

static __noreturn void die_setting(const char *what)
{
	if (errno == EROFS)
		die("cannot set %s, because /sys is read-only, as in a container: %s", what,
		    "set it from outside");
	die("cannot set %s (%m): " JOIN_VIDEO, what);
}

/* Sets an attribute. A value that the driver refuses is wrong usage. */
void device_set_or_die(const struct device *device, const char *name, const char *value)
{
	const struct parameter *parameter = parameter_find(OVERLAY_GPIO, name);
	const char *older;

	if (write_value(device->sysfs, name, "%s\n", value))
		return;
	if (errno != EINVAL)
		die_setting(name);

	older = describe_older_driver("");
	if (older && value_is_valid(parameter, value))
		die("cannot set %s to %s, because %s", name, value, older);
	die_usage("%s must be %s, not \"%s\"", name, values_described(parameter), value);
}

static unsigned int led_number(const struct device *device, const char *name)
{
	return device->led ? strtoul(read_value(device->led, name) ?: "", NULL, 10) : 0;
}

/* Returns the backlight's highest level: 1 if it can only be switched, and 0 if there is none. */
unsigned int device_light_steps(const struct device *device)
{
	return led_number(device, "max_brightness");
}

/* Returns the backlight's level in percent. */
double device_light(const struct device *device)
{
	return 100.0 * led_number(device, "brightness") / max(device_light_steps(device), 1U);
}

/* Returns the colour that the backlight has while it is on, as 0xRRGGBB. A plain one is white. */
u32 device_colour(const struct device *device)
{
	unsigned int steps = device_light_steps(device);
	char *shares = copy_value(device->led, "multi_intensity");
	char *at = shares;
	u32 colour = 0;

	for (int i = 0; i < 3; i++) {
		unsigned int share = shares && steps ? strtoul(at, &at, 10) * 0xff / steps : 0xff;

		colour = colour << 8 | min(share, 0xffU);
	}
	free(shares);
	return colour;
}

/* Ends the program if @display is an OLED, with how to blank the one whose device is @path. */
void refuse_oled_light_or_die(const struct display_config *display, const char *path)
{
	if (!display->module || display->module->contrast != CONTRAST_NONE)
		return;

	die("this is an OLED, which has no backlight: \"%s >%s\" blanks it, and \"%s >%s\" %s",
	    "printf '\\033[Ld'", path, "printf '\\033[LD'", path, "brings the text back");
}

static __noreturn void die_without_light(const struct device *device)
{
	struct running_display running;

	if (running_read_node(format("%s/device/of_node", device->sysfs), &running))
		refuse_oled_light_or_die(&running.config, device->path);
	die("%s has no backlight: if the module has one, give the overlay %s", device->path,
	    "bl_pwm, or pin_bl on GPIO pins, or light for a chip on I2C");
}

/* Sets the backlight to the level nearest to @percent. Any percentage above 0 lights it. */
void device_set_light_or_die(const struct device *device, double percent)
{
	unsigned int steps = device_light_steps(device);
	unsigned int level = (unsigned int)(2 * percent * steps / 100 + 1) / 2;

	if (!steps)
		die_without_light(device);
	if (!level && percent > 0)
		level = 1;
	if (!write_value(device->led, "brightness", "%u\n", level))
		die_setting("the backlight");
}

/* Sets the backlight to 0xRRGGBB. Where each LED has only a switch, weak ones stay off. */
void device_set_colour_or_die(const struct device *device, u32 colour)
{
	unsigned int shares[] = { colour >> 16, colour >> 8 & 0xff, colour & 0xff };
	unsigned int strongest = max(shares[0], shares[1]);

	strongest = max(strongest, shares[2]);
	if (!device->led)
		die_without_light(device);
	if (!read_value(device->led, "multi_index"))
		die("the backlight of %s has no colours: give on, off or a percentage",
		    device->path);

	for (size_t i = 0; device_light_steps(device) == 1 && i < ARRAY_SIZE(shares); i++)
		shares[i] = 2 * shares[i] > strongest;
	if (!write_value(device->led, "multi_intensity", "%u %u %u\n", shares[0], shares[1],
			 shares[2]))
		die_setting("the backlight");
}

/* Returns the path of the input device of the display's own keys, as a new string; or NULL. */
char *device_keys(const struct device *device)
{
	char *event = *device->sysfs ? first_match(device->sysfs, "device/input/*/event*") : NULL;
	char *path = event ? format("/dev/input%s", strrchr(event, '/')) : NULL;

	free(event);
	return path;
}
