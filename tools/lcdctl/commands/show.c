// SPDX-License-Identifier: GPL-2.0
/* The command show, which draws a picture of the display in the terminal. */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../../driver/text/charset.h"
#include "../../../driver/text/describe.h"
#include "../../../driver/text/escapes.h"
#include "../../common/base/clock.h"
#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "../../common/display/values.h"
#include "../../common/drawing/view.h"
#include "show.h"

#define FILE_POLL_NS	(NS_PER_S / 5)
#define CURSOR_UP	"\r\033[%uA\033[J"

/* poll() does not tell of a change in the light or in a glyph. */
#define LOOK_POLL_MS	200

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
	if (charset == CHARSET_UTF8 && bytes[0] >= GLYPHS) {
		int length = lcd_utf8_decode(bytes, count, cell);

		if (length > 0)
			return length;
	}
	*cell = lcd_code_cell(bytes[0]);
	if (charset == CHARSET_LATIN1 && bytes[0] >= GLYPHS)
		*cell = lcd_latin1_char(bytes[0]);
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
		.two_lines = true,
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

static const char *description(const struct device *device, enum lcd_description what)
{
	return device_get(device, lcd_description_names[what]) ?: "";
}

/* Takes the glyphs from their attribute. Returns false if an older driver lacks that. */
static bool read_glyphs(const struct device *device, struct lcd_look *look)
{
	const char *at = description(device, DESCRIBE_GLYPHS);
	bool is_there = *at;
	char *end;

	for (unsigned int glyph = 0; glyph < GLYPHS; glyph++, at = end) {
		u64 rows = strtoull(at, &end, 16);

		for (unsigned int y = GLYPH_ROWS; y--; rows >>= 8)
			look->glyphs[glyph][y] = (u8)rows;
	}
	return is_there;
}

/* Fills @view from the cells of @frame, and from all that the attributes tell besides. */
static void view_device(const struct device *device, struct lcd_frame *frame, struct view *view)
{
	const char *modes;
	char *end;

	if (!read_glyphs(device, &frame->look)) {
		view_take_text(view, frame);
		view->lacks_dots = true;
		return;
	}

	frame->cursor = strtoul(description(device, DESCRIBE_CURSOR), &end, 10);
	frame->cursor += strtoul(end, NULL, 10) * device->columns;
	modes = description(device, DESCRIBE_MODES);
	for (unsigned int i = 0; i < MODE_LETTERS; i++)
		if (strchr(modes, lcd_mode_letters[i].on))
			frame->look.modes |= lcd_mode_letters[i].mode;
	view->lit = !strchr(modes, '-');
	view->colour = device_colour(device);
	view_take_glass(view, frame);
}

/* It leaves a line for the prompt. */
static enum view_style style_for_terminal(const struct view *view)
{
	struct winsize size = {};

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	return view_fitting_style(view, size.ws_col, max(size.ws_row - 1, 0));
}

/* Returns a new string that draws the screen: for a terminal its glass, and else its text. */
static char *take_picture_or_die(const struct device *device, int fd)
{
	const struct lcd_layout layout = { .columns = device->columns, .rows = device->rows };
	struct lcd_frame *frame = allocate(lcd_frame_size(&layout));
	struct view *view = view_new(device->columns, device->rows);
	bool is_terminal = isatty(STDOUT_FILENO);
	char *picture;
	size_t size;
	FILE *out = open_memstream(&picture, &size);

	if (!out)
		die("out of memory");
	if (*device->sysfs)
		read_device_or_die(device, fd, frame->cells);
	else
		replay_file_or_die(device, fd, frame);
	frame->look.settings[SETTING_ROM] = setting_of(device, SETTING_ROM);

	if (!is_terminal)
		view_take_text(view, frame);
	else if (*device->sysfs)
		view_device(device, frame, view);
	else
		view_take_glass(view, frame);
	view_print(view, is_terminal ? style_for_terminal(view) : STYLE_CHARACTERS, out);

	fclose(out);
	free(view);
	free(frame);
	return picture;
}

/*
 * Waits until the screen may have changed, and returns the descriptor to read it from. The driver
 * says when that is. A plain file is opened again after a pause.
 */
static int await_change_or_die(const struct device *device, int fd)
{
	struct pollfd screen = { .fd = fd, .events = POLLIN };

	if (*device->sysfs) {
		poll(&screen, 1, isatty(STDOUT_FILENO) ? LOOK_POLL_MS : -1);
		return fd;
	}
	close(fd);
	sleep_until(now_ns() + FILE_POLL_NS);
	return device_open_or_die(device, O_RDONLY);
}

static unsigned int count_lines(const char *text)
{
	unsigned int count = 0;

	for (; *text; text++)
		if (*text == '\n')
			count++;
	return count;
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
	int fd = device_open_or_die(device, O_RDONLY);
	char *shown = take_picture_or_die(device, fd);

	print_picture_or_die(shown);
	while (options->follow) {
		char *picture;

		fd = await_change_or_die(device, fd);
		picture = take_picture_or_die(device, fd);
		if (strcmp(picture, shown) != 0) {
			if (isatty(STDOUT_FILENO))
				printf(CURSOR_UP, count_lines(shown));
			print_picture_or_die(picture);
		}
		free(shown);
		shown = picture;
	}
	free(shown);
}
