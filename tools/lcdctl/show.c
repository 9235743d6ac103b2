// SPDX-License-Identifier: GPL-2.0
/* Draws a display in the terminal. */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../driver/text/charset.h"
#include "../../driver/text/frame.h"
#include "../../driver/text/terminal.h"
#include "../common/display.h"
#include "lcdctl.h"

#define SCREEN_BYTES	8192
#define FILE_POLL_MS	200
#define USER_GLYPH	0x25af	/* a white rectangle */

static u32 setting_of(const struct device *device, enum lcd_setting setting)
{
	const struct parameter parameter = parameter_find(OVERLAY_GPIO, lcd_settings[setting].name);
	long value;

	return parameter_parse(&parameter, device_get(device, parameter.name), &value) ? value : 0;
}

static void read_snapshot(const struct device *device, int fd, u32 *cells)
{
	enum lcd_charset charset = setting_of(device, SETTING_CHARSET);
	u8 bytes[SCREEN_BYTES];
	ssize_t count = pread(fd, bytes, sizeof(bytes), 0);
	unsigned int x = 0, y = 0;

	if (count < 0)
		die("cannot read %s: %m", device->path);

	for (ssize_t at = 0; at < count;) {
		u32 cell = lcd_code_cell(bytes[at]);
		bool row_end = bytes[at] == '\n';

		if (charset == CHARSET_LATIN1)
			cell = lcd_latin1_char(bytes[at]);
		at += charset != CHARSET_UTF8 ? 1 :
		      max(lcd_utf8_decode(&bytes[at], count - at, &cell), 1);
		if (!row_end && x < device->columns && y < device->rows)
			cells[y * device->columns + x] = cell;
		x = row_end ? 0 : x + 1;
		y += row_end;
	}
}

/* A plain file holds what was written, so the driver's terminal is run over it. */
static void replay(const struct device *device, int fd, struct lcd_frame *frame)
{
	const struct lcd_layout layout = { device->columns, device->rows, .ring = device->columns };
	struct lcd_screen *screen = allocate(lcd_screen_size(&layout));
	struct lcd_terminal terminal;
	u8 bytes[SCREEN_BYTES];
	ssize_t count;

	lcd_screen_init(screen, &layout);
	lcd_terminal_open(&terminal, screen);
	while ((count = read(fd, bytes, sizeof(bytes))) > 0)
		lcd_terminal_write(&terminal, bytes, count);
	if (count < 0)
		die("cannot read %s: %m", device->path);
	lcd_frame_take(frame, screen);
	free(screen);
}

static void draw_edge(FILE *out, const char *left, unsigned int columns, const char *right)
{
	fputs(left, out);
	while (columns--)
		fputs("─", out);
	fprintf(out, "%s\n", right);
}

static void draw(FILE *out, const struct device *device, const u32 *cells)
{
	enum lcd_rom rom = setting_of(device, SETTING_ROM);

	draw_edge(out, "┌", device->columns, "┐");
	for (unsigned int y = 0; y < device->rows; y++) {
		fputs("│", out);
		for (unsigned int x = 0; x < device->columns; x++) {
			u32 ch = lcd_cell_char(*cells++, rom);
			u8 bytes[UTF8_MAX];

			fwrite(bytes, 1, lcd_utf8_encode(ch < ' ' ? USER_GLYPH : ch, bytes), out);
		}
		fputs("│\n", out);
	}
	draw_edge(out, "└", device->columns, "┘");
}

static void take_picture(const struct device *device, int fd, char picture[SCREEN_BYTES])
{
	const struct lcd_layout layout = { device->columns, device->rows };
	struct lcd_frame *frame = allocate(lcd_frame_size(&layout));
	FILE *out = fmemopen(picture, SCREEN_BYTES, "w");

	if (!out)
		die("out of memory");
	if (*device->sysfs)
		read_snapshot(device, fd, frame->cells);
	else
		replay(device, fd, frame);
	draw(out, device, frame->cells);
	fclose(out);
	free(frame);
}

/* The driver says when its screen has changed. A plain file is looked at now and then. */
static void await_change(const struct device *device, int *fd)
{
	struct pollfd screen = { .fd = *fd, .events = POLLIN };

	if (*device->sysfs) {
		poll(&screen, 1, -1);
		return;
	}
	close(*fd);
	poll(NULL, 0, FILE_POLL_MS);
	*fd = device_open_or_die(device, O_RDONLY);
}

/* In a terminal each new picture replaces the last; elsewhere it follows it. */
void run_show(const struct options *options, char **args)
{
	const struct device *device = &options->device;
	char shown[SCREEN_BYTES] = "", picture[SCREEN_BYTES];

	for (int fd = device_open_or_die(device, O_RDONLY);; await_change(device, &fd)) {
		take_picture(device, fd, picture);
		if (!strcmp(picture, shown))
			continue;
		if (*shown && isatty(STDOUT_FILENO))
			printf("\r\033[%uA", device->rows + 2);
		if (fputs(picture, stdout) < 0 || fflush(stdout))
			die("cannot write the picture: %m");
		if (!options->follow)
			return;
		memcpy(shown, picture, sizeof(shown));
	}
}
