// SPDX-License-Identifier: GPL-2.0
/* lcdctl's input: what comes out must be plain text, of the width that the driver sees. */

#include <sys/mman.h>
#include <unistd.h>

#include "../../driver/text/terminal.h"
#include "../../tools/common/text/text.h"
#include "fuzz.h"

static void check_line(const struct line *line)
{
	struct lcd_screen *screen = calloc(1, sizeof(*screen) + sizeof(screen->rows[0]));
	struct lcd_terminal terminal;

	lcd_screen_init(screen, &(struct lcd_layout){ .columns = 40, .rows = 1, .ring = 40 });
	lcd_terminal_open(&terminal, screen);
	for (unsigned int i = 0; i < line->length; i++) {
		u8 bytes[UTF8_MAX];

		lcd_terminal_write(&terminal, bytes, lcd_utf8_encode(line->cells[i], bytes));
	}
	assert(terminal.cursor.x == line->length && !terminal.parser.state);
	assert(!memcmp(screen->rows[0].cells, line->cells, line->length * sizeof(u32)));
	free(screen);
}

static void check_followed(const struct line *line, void *context)
{
	if (line)
		check_line(line);
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	struct text text = { .max_lines = 4, .width = 20, .wrap = size & 1 };
	int fd = memfd_create("input", 0);

	assert(pwrite(fd, bytes, size, 0) == (ssize_t)size);
	assert(!text_read(&text, fd, size & 2 ? check_followed : NULL, NULL));
	close(fd);
	assert(text.count <= text.max_lines);
	for (unsigned int i = 0; i < text.count; i++)
		check_line(&text.lines[i]);
	return 0;
}
