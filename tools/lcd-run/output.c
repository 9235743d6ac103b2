// SPDX-License-Identifier: GPL-2.0
/* Sends the program's pictures to /dev/lcd. No trouble with that reaches the program. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../common/base/errors.h"
#include "output.h"

/* The device is opened for each picture, since lcd-setup may replace it at any time. */
#define OPEN_FLAGS	(O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC)

/* Sets @output up for a @preview, or else for a writable @device that device_look() has seen. */
void output_open_or_die(struct output *output, const struct device *device, struct preview *preview)
{
	const char *rom = device_get(device, "rom");

	*output = (struct output){ *device, preview };
	if (preview)
		return;

	for (enum lcd_rom i = 0; rom && i < ROMS; i++)
		if (!strcmp(rom, lcd_rom_names[i]))
			output->rom = i;

	if (access(device->path, F_OK) && access("/sys/module/auxlcd", F_OK) && !device->columns)
		die("there is no %s: set it up with lcd-setup, or with no Pi add --preview",
		    device->path);
	if (!device->columns)
		device_driver_or_die(device);
	close(device_open_or_die(device, OPEN_FLAGS));
}

/* It does not wait for the panel, since the program may be drawing on. */
static bool send_bytes(const struct output *output, const char *bytes, size_t count)
{
	if (!output->preview)
		return device_send(&output->device, bytes, count, O_NONBLOCK);
	preview_write(output->preview, bytes, count);
	return true;
}

/*
 * Shows @picture, unless that is NULL. The light is only switched when the program has changed it,
 * so that others can do so too. Returns false, with errno, if the device is not there.
 */
bool output_show(struct output *output, const struct picture *picture, enum light light)
{
	char *bytes;
	size_t count;
	FILE *stream = open_memstream(&bytes, &count);
	bool is_sent;

	if (!stream)
		return false;
	if (picture)
		picture_print(picture, output->rom, stream);
	if (light != output->light)
		fputs(light == LIGHT_ON ? "\033[L+" : "\033[L-", stream);
	fclose(stream);

	is_sent = !count || send_bytes(output, bytes, count);
	if (is_sent)
		output->light = light;
	free(bytes);
	return is_sent;
}

/* Waits until the panel shows the last picture, and tells the user if it does not. */
void output_wait(const struct output *output)
{
	int fd = output->preview ? -1 : open(output->device.path, OPEN_FLAGS | O_NONBLOCK);

	if (fd < 0)
		return;
	if (fsync(fd) && errno == EIO)
		hint(DEVICE_SILENT);
	close(fd);
}
