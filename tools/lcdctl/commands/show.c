// SPDX-License-Identifier: GPL-2.0
/* The command show, which draws a picture of the display in the terminal. */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../../driver/text/charset.h"
#include "../../../driver/text/frame.h"
#include "../../../driver/text/terminal.h"
#include "../../common/base/clock.h"
#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "../../common/display/values.h"
#include "show.h"

#define FILE_POLL_NS	(NS_PER_S / 5)
#define CURSOR_UP	"\r\033[%uA"
#define BORDER_ROWS	2
#define USER_GLYPH	0x25af	/* a white rectangle, which stands for any of the user's glyphs */

/* Returns the value of one of the display's settings, or 0 if it has no such attribute. */
static u32 setting_of(const struct device *device, enum lcd_setting setting)
{
	const char *name = lcd_settings[setting].name;
	const struct parameter *parameter = parameter_find(OVERLAY_GPIO, name);
	int value;

	return value_parse(parameter, device_get(device, name), &value) ? value : 0;
}

/* Decodes the cell that @bytes start with. Returns how many of the @count bytes it takes. */
static int decode_cell(enum lcd_charset charset, const u8 *bytes, size_t count, u32 *cell)
{
	if (charset == CHARSET_UTF8) {
		int length = lcd_utf8_decode(bytes, count, cell);

		if (length > 0)
			return length;
	}
	*cell = charset == CHARSET_LATIN1 ? lcd_latin1_char(bytes[0]) : lcd_code_cell(bytes[0]);
	return 1;
}

/* Fills @cells from the driver's device, which reads as one line of text for each row. */
static void read_device_or_die(const struct device *device, int fd, u32 *cells)
{
	enum lcd_charset charset = setting_of(device, SETTING_CHARSET);
	u8 bytes[SCREEN_BYTES];
	ssize_t count = pread(fd, bytes, sizeof(bytes), 0);
	unsigned int x = 0, y = 0;

	if (count < 0)
		die("cannot read %s: %m", device->path);

	for (ssize_t at = 0; at < count;) {
		u32 cell;

		if (bytes[at] == '\n') {
			at++;
			x = 0;
			y++;
			continue;
		}
		at += decode_cell(charset, &bytes[at], count - at, &cell);
		if (x < device->columns && y < device->rows)
			cells[y * device->columns + x] = cell;
		x++;
	}
}

/* Fills @frame from a plain file, by running the driver's terminal over what was written to it. */
static void replay_file_or_die(const struct device *device, int fd, struct lcd_frame *frame)
{
	const struct lcd_layout layout = {
		.columns = device->columns,
		.rows = device->rows,
		.ring = device->columns,
	};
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

			if (ch < ' ')
				ch = USER_GLYPH;
			fwrite(bytes, 1, lcd_utf8_encode(ch, bytes), out);
		}
		fputs("│\n", out);
	}
	draw_edge(out, "└", device->columns, "┘");
}

/* Fills @picture with a string that draws the screen in a box. */
static void take_picture_or_die(const struct device *device, int fd, char picture[SCREEN_BYTES])
{
	const struct lcd_layout layout = { .columns = device->columns, .rows = device->rows };
	struct lcd_frame *frame = allocate(lcd_frame_size(&layout));
	FILE *out = fmemopen(picture, SCREEN_BYTES, "w");

	if (!out)
		die("out of memory");
	if (*device->sysfs)
		read_device_or_die(device, fd, frame->cells);
	else
		replay_file_or_die(device, fd, frame);
	draw(out, device, frame->cells);
	fclose(out);
	free(frame);
}

/*
 * Waits until the screen may have changed, and returns the descriptor to read it from. The driver
 * says when that is. A plain file is opened again after a pause.
 */
static int await_change_or_die(const struct device *device, int fd)
{
	struct pollfd screen = { .fd = fd, .events = POLLIN };

	if (*device->sysfs) {
		poll(&screen, 1, -1);
		return fd;
	}
	close(fd);
	sleep_until(now_ns() + FILE_POLL_NS);
	return device_open_or_die(device, O_RDONLY);
}

static void print_picture_or_die(const char *picture)
{
	if (fputs(picture, stdout) < 0 || fflush(stdout))
		die("cannot write the picture: %m");
}

/*
 * "lcdctl show": prints a picture of the screen, and with --follow another after each change. In
 * a terminal the new picture replaces the last one. Elsewhere it comes after it.
 */
void run_show_or_die(const struct options *options, char **args)
{
	const struct device *device = &options->device;
	char shown[SCREEN_BYTES], picture[SCREEN_BYTES];
	int fd = device_open_or_die(device, O_RDONLY);

	take_picture_or_die(device, fd, shown);
	print_picture_or_die(shown);

	while (options->follow) {
		fd = await_change_or_die(device, fd);
		take_picture_or_die(device, fd, picture);
		if (!strcmp(picture, shown))
			continue;
		if (isatty(STDOUT_FILENO))
			printf(CURSOR_UP, device->rows + BORDER_ROWS);
		print_picture_or_die(picture);
		memcpy(shown, picture, sizeof(shown));
	}
}
