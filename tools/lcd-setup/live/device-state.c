// SPDX-License-Identifier: GPL-2.0
/* Whether a display that the driver has can be written to, and what it should be showing. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../common/base/files.h"
#include "../../common/base/programs.h"
#include "../../common/base/strutils.h"
#include "../../common/system/device.h"
#include "../../common/system/i2c-dev.h"
#include "device-state.h"

/* getgrgid() would need shared libraries in a static build, and video is always a local group. */
static bool is_video_group(gid_t gid)
{
	FILE *groups = fopen("/etc/group", "re");
	const struct group *group;
	bool found = false;

	if (!groups)
		return false;

	while (!found && (group = fgetgrent(groups)))
		found = group->gr_gid == gid && !strcmp(group->gr_name, "video");
	fclose(groups);
	return found;
}

/* Returns why this user cannot write to the display called @name, such as "lcd"; or NULL. */
const char *device_file_fault(const char *root, const char *name)
{
	const char *path = format("%s/dev/%s", root, name);
	struct stat status;

	if (stat(path, &status))
		return format("the driver is there, but %s is not: check that /dev is a devtmpfs",
			      path);
	if (S_ISREG(status.st_mode))
		return format("%s is a plain file, left by an early write: remove it, and reboot",
			      path);
	if (!access(path, W_OK))
		return NULL;
	if (is_video_group(status.st_gid))
		return "you are not in the group video: \"sudo adduser $USER video\", then log in";
	return format("%s does not belong to the group video: reinstall auxlcd-dkms", path);
}

/* fsync() paints whatever is not on the screen yet, and fails if that cannot be sent. */
static bool last_paint_failed(const char *name)
{
	int fd = open(format("/dev/%s", name), O_RDONLY | O_CLOEXEC);
	bool failed;

	if (fd < 0)
		return false;
	failed = fsync(fd) && errno == EIO;
	close(fd);
	return failed;
}

/* The driver learns of a loose wire only when it next has something to send, so we ask the chip. */
static const char *bus_to_ask(const struct display_config *display)
{
	if (display->overlay != OVERLAY_I2C || display->module->bus != BUS_PCF8574)
		return NULL;
	return format("/dev/i2c-%d", display->bus);
}

/* Returns a sentence on why device_bus_fault() cannot ask the display's chip, or NULL. */
char *describe_unasked_chip(const struct running_display *running)
{
	const char *bus = bus_to_ask(&running->config);
	const char *fault = bus ? i2c_open_fault(bus) : NULL;

	return fault ? format("Whether its backpack answers is not checked: %s.", fault) : NULL;
}

/* Returns a message if a display of this system has stopped answering, or NULL. */
const char *device_bus_fault(const struct running_display *running)
{
	const char *bus = bus_to_ask(&running->config);
	bool answers = !last_paint_failed(running->name);

	if (answers && bus)
		answers = i2c_answers_though_held(bus, running->config.address);
	if (answers)
		return NULL;
	return format("/dev/%s is there, but the display has stopped answering: check its wires",
		      running->name);
}

/* Returns a sentence on the program whose private screen hides the shared one, or NULL. */
char *describe_private_screen(const char *root, const char *name)
{
	const char *owner = read_value(root, format("sys/class/misc/%s/owner", name));
	long pid = owner ? strtol(owner, NULL, 10) : 0;

	if (!pid)
		return NULL;
	return format("Process %s has a private screen, which hides what others write.",
		      describe_process(root, pid));
}

/* Returns a sentence on a backlight that is off, or NULL. */
char *describe_dark_light(const char *root, const char *name)
{
	const char *led = format("%s/sys/class/leds/%s::backlight", root, name);
	const char *level = read_value(led, "brightness");
	const char *option = strcmp(name, "lcd") ? format("-d /dev/%s ", name) : "";

	if (!level || strcmp(level, "0") != 0)
		return NULL;
	return format("Its backlight is off: \"lcdctl %sbacklight on\" lights it.", option);
}

/* Prints the rows that the driver has sent, and returns true; unless they are all blank. */
static bool print_rows(const char *name)
{
	char text[SCREEN_BYTES + 1] = "";
	size_t size = read_bytes("/dev", name, text, SCREEN_BYTES);

	/* A glyph of the user's own is a control character. */
	for (size_t i = 0; i < size; i++)
		if (iscntrl((unsigned char)text[i]) && text[i] != '\n')
			text[i] = '#';
	if (strspn(text, "\n ") == size)
		return false;

	puts("The screen should now show:");
	for (const char *row = strtok(text, "\n"); row; row = strtok(NULL, "\n"))
		printf("  |%s|\n", row);
	return true;
}

static const char *advice_for_blank_screen(const struct display_config *display)
{
	const struct hd44780_module *module = display->module;

	if (!module || module->contrast == CONTRAST_BY_COMMAND || display->contrast_pwm != NO_GPIO)
		return "set the contrast with \"lcd-contrast --keys\"";
	if (module->contrast != CONTRAST_BY_VOLTAGE)
		return "run \"sudo lcd-bringup --guide\"";
	if (module->bus == BUS_GPIO)
		return "turn the potentiometer through its whole range,\n"
		       "and then check the wires with \"sudo lcd-bringup --guide\"";
	return "turn the contrast screw on the board, slowly, through its whole range";
}

/* Says what a display of this system should be showing, and what to do next if it is not. */
void print_expected_screen(const struct running_display *running)
{
	const char *const notes[] = {
		describe_unasked_chip(running), describe_dark_light("", running->name),
		describe_private_screen("", running->name),
	};

	for (size_t i = 0; i < ARRAY_SIZE(notes); i++)
		if (notes[i])
			puts(notes[i]);
	if (print_rows(running->name))
		printf("If it does not, %s.\n", advice_for_blank_screen(&running->config));
	else
		printf("The screen should be empty now. If Hello does not show, %s.\n",
		       advice_for_blank_screen(&running->config));
}
