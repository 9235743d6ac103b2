// SPDX-License-Identifier: GPL-2.0
/* Any levels on the lines of lcd-run's module: only its picture may reach the screen. */

#include <string.h>

#include "../../driver/text/terminal.h"
#include "../../tools/lcd-run/module/module.h"
#include "fuzz.h"

static void check_picture(const struct module *module)
{
	struct lcd_layout layout = hd44780_layout(&module->geometry);
	struct lcd_screen *screen = calloc(1, lcd_screen_size(&layout));
	struct lcd_terminal terminal;
	struct picture picture;
	char *bytes;
	size_t count;
	FILE *stream = open_memstream(&bytes, &count);

	picture_take(&picture, &module->geometry, module->controllers);
	picture_print(&picture, ROM_A00, stream);
	fclose(stream);
	lcd_screen_init(screen, &layout);
	lcd_terminal_open(&terminal, screen);
	lcd_terminal_write(&terminal, (u8 *)bytes, count);

	/* The driver takes up to 4096 bytes as one frame. */
	assert(count <= 4096 && !screen->requests && !screen->shift && !terminal.parser.state);
	for (unsigned int i = 0; i < layout.columns * layout.rows; i++) {
		u8 code = picture.codes[i] == '\033' ? ' ' : picture.codes[i];

		assert(lcd_screen_get(screen, i % layout.columns, i / layout.columns) ==
		       lcd_code_cell(code));
	}
	free(bytes);
	free(screen);
}

/* The first two bytes give the size. Each further pair is a strobe: its control lines, and data. */
int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	struct module module;

	if (size < 2)
		return 0;
	module_power_on(&module, 1 + bytes[0], 1 + bytes[1] % 8, bytes[1] & 0x80);
	assert(!hd44780_geometry_fault(&module.geometry));

	for (size_t at = 2; at + 1 < size; at += 2) {
		unsigned int lines = bytes[at] % BIT(SIGNAL_DB0) | bytes[at + 1] << SIGNAL_DB0;

		module_set_lines(&module, lines);
		module_read_lines(&module);
		module_set_lines(&module, lines & ~(BIT(SIGNAL_E) | BIT(SIGNAL_E2)));
	}
	check_picture(&module);
	return 0;
}
