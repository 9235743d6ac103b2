// SPDX-License-Identifier: GPL-2.0
/* Saves a display's settings, backlight and text, and puts them back. */

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../base/files.h"
#include "../base/strutils.h"
#include "snapshot.h"

/* The file lists every trigger, with the one in use in brackets. */
static const char *save_trigger(const char *led)
{
	char list[4096] = "";
	const char *chosen;

	if (led)
		read_bytes(led, "trigger", list, sizeof(list) - 1);
	chosen = strchr(list, '[');
	return chosen ? format("%.*s", (int)strcspn(chosen + 1, "]"), chosen + 1) : NULL;
}

/* Leaves out the blanks that end each row and the blank rows at the end, so that any size fits. */
static bool read_screen(struct screen_text *text, const char *name)
{
	size_t size = read_bytes("/dev", name, text->bytes, sizeof(text->bytes));
	size_t kept = 0;

	text->size = 0;
	for (size_t i = 0; i < size; i++) {
		while (text->bytes[i] == '\n' && kept && text->bytes[kept - 1] == ' ')
			kept--;
		text->bytes[kept++] = text->bytes[i];
		if (text->bytes[i] != ' ' && text->bytes[i] != '\n')
			text->size = kept;
	}
	return size;
}

/* Fills @snapshot from the display /dev/@name. Returns false, with errno set, on a failure. */
bool snapshot_take(struct snapshot *snapshot, const char *name)
{
	struct device device = { .path = format("/dev/%s", name) };

	if (!device_look(&device))
		return false;

	for (enum lcd_setting i = 0; i < SETTINGS; i++)
		snapshot->settings[i] = copy_value(device.sysfs, lcd_settings[i].name);
	snapshot->colour = copy_value(device.led, "multi_intensity");
	snapshot->brightness = copy_value(device.led, "brightness");
	snapshot->max_brightness = copy_value(device.led, "max_brightness");
	snapshot->trigger = save_trigger(device.led);

	/* An alert must not outlive its program. */
	snapshot->has_text = !strcmp(device_get(&device, "owner") ?: "0", "0");
	snapshot->stray.size = 0;
	return read_screen(&snapshot->text, name);
}

/*
 * If root writes to /dev/@name while the display is away, that makes a plain file, which would be
 * in the device's way. This removes it, and keeps as much of its end as fits for the screen.
 */
void snapshot_take_stray_file(struct snapshot *snapshot, const char *name)
{
	const char *path = format("/dev/%s", name);
	struct screen_text *stray = &snapshot->stray;
	off_t room = (off_t)(sizeof(stray->bytes) - stray->size);
	struct stat status;
	ssize_t size;
	int fd;

	if (lstat(path, &status) || !S_ISREG(status.st_mode))
		return;
	fd = open(path, O_RDONLY | O_CLOEXEC);
	unlink(path);
	if (fd < 0)
		return;
	size = pread(fd, stray->bytes + stray->size, room, max(status.st_size - room, 0));
	stray->size += max(size, 0);
	close(fd);
}

/* The display may have come back on other hardware, which lacks the attribute. */
static bool restore_value(const char *dir, const char *name, const char *value)
{
	if (!dir || !value || !has_match(dir, name))
		return true;
	return write_value(dir, name, "%s\n", value);
}

/* The 1 of a light that could only be switched would be next to nothing for one that dims. */
static const char *brightness_for(const char *led, const struct snapshot *snapshot)
{
	const char *most = copy_value(led, "max_brightness");

	if (!most || !snapshot->max_brightness || !strcmp(most, snapshot->max_brightness))
		return snapshot->brightness;
	return strcmp(snapshot->brightness, "0") ? most : "0";
}

static bool write_bytes(const char *path, const char *bytes, size_t size)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	bool written;

	if (fd < 0)
		return false;
	written = write(fd, bytes, size) >= 0;
	return !close(fd) && written;
}

/* The next line that is written goes to the first of the blank rows at the end. */
static bool restore_text(const struct screen_text *text, const char *path)
{
	char bytes[SCREEN_BYTES + 2] = "\f";
	size_t size = text->size;

	memcpy(bytes + 1, text->bytes, size);
	if (size)
		bytes[++size] = '\n';
	return write_bytes(path, bytes, size + 1);
}

static bool is_showing(const struct screen_text *text, const char *name)
{
	struct screen_text now;

	return read_screen(&now, name) && now.size == text->size &&
	       !memcmp(now.bytes, text->bytes, now.size);
}

/* Makes the display /dev/@name match @snapshot. Returns false, with errno set, on a failure. */
bool snapshot_restore(const struct snapshot *snapshot, const char *name)
{
	struct device device = { .path = format("/dev/%s", name) };
	bool ok = true;

	if (!device_look(&device))
		return false;

	/* The text is in the character set that one of these names. */
	for (enum lcd_setting i = 0; i < SETTINGS; i++)
		ok &= restore_value(device.sysfs, lcd_settings[i].name, snapshot->settings[i]);

	/* A boot message must not outlive the first write. */
	if (snapshot->has_text && !is_showing(&snapshot->text, name))
		ok &= restore_text(&snapshot->text, device.path);

	/* Choosing a trigger may switch the light off, and a brightness of 0 ends the trigger. */
	ok &= restore_value(device.led, "multi_intensity", snapshot->colour);
	ok &= restore_value(device.led, "brightness", brightness_for(device.led, snapshot));
	if (snapshot->trigger && strcmp(snapshot->trigger, "none") != 0)
		ok &= restore_value(device.led, "trigger", snapshot->trigger);

	if (snapshot->stray.size)
		ok &= write_bytes(device.path, snapshot->stray.bytes, snapshot->stray.size);
	return ok;
}
