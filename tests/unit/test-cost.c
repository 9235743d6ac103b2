// SPDX-License-Identifier: GPL-2.0
/*
 * What a byte may cost while its writer has the screen to itself. The code under test is compiled
 * to call the hooks in meter.c, so the figures are counts, and the same on every run.
 */

#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../../driver/text/terminal.h"
#include "../check.h"
#include "meter.h"

#define WRITE_BYTES	128
#define DRAWS		32

/*
 * A branch is about five instructions, and a 16x2 has 1200 for each byte if 4 kB are to take 5 ms.
 * Each row adds a little, since a byte can scroll or clear them all.
 */
#define BRANCHES_MAX(rows)	(150 + 10 * (rows))

/*
 * No byte does more than read and write each cell that the screen holds. The exception is a sign
 * that is spelt with several letters and inserted: that moves a row for each.
 */
#define CELLS_MAX(rows, held)	(2 * ((rows) + 2) * (held))

static const struct lcd_layout layouts[] = {
	{ 8, 1, 80 }, { 16, 2, 40 }, { 16, 2, 40 }, { 20, 4, 40, 20 }, { 40, 4, 40 },
	{ 26, 12, 26 },
};

/* Full screen, insert, no wrap and line drawing. */
static const char *const modes[] = { "\033[1;99r", "\033[4h", "\033[?7l", "\033(0" };

/* What a sequence may need before it, each time, in order to have work to do. */
static const char *const leads[] = { "", "~", "\r~", "\f~", "\0338~" };

static unsigned int below(unsigned int limit)
{
	return (unsigned int)rand() % limit;
}

static void write_text(struct lcd_terminal *terminal, const char *text)
{
	lcd_terminal_write(terminal, (const u8 *)text, strlen(text));
}

/* Opens @terminal on full rows, with any size, settings and modes. The caller frees the screen. */
static void open_at_random(struct lcd_terminal *terminal)
{
	const struct lcd_layout *layout = &layouts[below(ARRAY_SIZE(layouts))];
	struct lcd_screen *screen = calloc(1, lcd_screen_size(layout));

	lcd_screen_init(screen, layout);
	screen->look.settings[SETTING_CHARSET] = below(3);
	screen->look.settings[SETTING_OVERFLOW] = below(3);
	screen->look.settings[SETTING_SCROLL] = below(2);
	for (unsigned int y = 0; y < layout->rows; y++)
		lcd_screen_set(screen, lcd_screen_row_limit(screen) - 1, y, 'x');

	lcd_terminal_open(terminal, screen);
	write_text(terminal, "\033[Lx250;\0337\033[H");
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		if (below(2))
			write_text(terminal, modes[i]);
}

static void check_once(const char *lead, const char *text, size_t length)
{
	struct lcd_terminal terminal;
	u8 bytes[2 * WRITE_BYTES];
	struct lcd_screen *screen;
	unsigned int rows, held;
	struct meter used;
	size_t count = 0;

	while (count < WRITE_BYTES) {
		memcpy(bytes + count, lead, strlen(lead));
		memcpy(bytes + count + strlen(lead), text, length);
		count += strlen(lead) + length;
	}
	open_at_random(&terminal);
	screen = terminal.screen;
	rows = screen->layout.rows;
	held = lcd_screen_row_limit(screen);

	meter_start(screen);
	lcd_terminal_write(&terminal, bytes, count);
	used = meter_read();
	free(screen);

	if (used.cells / count > CELLS_MAX(rows, held) ||
	    used.branches / count > BRANCHES_MAX(rows))
		fail_msg("%.*s after %s, on %u rows of %u: %zu cells and %zu branches a byte",
			 (int)length, text + (*text == '\033'), lead, rows, held,
			 used.cells / count, used.branches / count);
}

static void check_bytes(const char *text, size_t length)
{
	for (size_t i = 0; i < ARRAY_SIZE(leads); i++)
		for (unsigned int draw = 0; draw < DRAWS; draw++)
			check_once(leads[i], text, length);
}

static __printf(1, 2) void check(const char *format, ...)
{
	char text[WRITE_BYTES / 2];
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	check_bytes(text, length);
}

static void the_meter_counts(void **state)
{
	struct lcd_screen *screen = calloc(1, lcd_screen_size(&layouts[1]));

	lcd_screen_init(screen, &layouts[1]);
	meter_start(screen);
	lcd_screen_set(screen, 15, 0, 'x');
	assert_in_range(meter_read().cells, 16, 17);
	assert_true(meter_read().branches > 0);

	meter_start(screen);
	lcd_screen_push(screen, 0, 0, -1);
	assert_in_range(meter_read().cells, 2 * 15, 2 * 16);
	free(screen);
}

static void every_byte_is_cheap(void **state)
{
	for (int byte = 0; byte < 256; byte++)
		check("%c", byte);
}

static void every_terminal_sequence_is_cheap(void **state)
{
	static const char *const arguments[] = {
		"", "2", "255", "65535", "1;99", "?1602", "=1;2", ";;;;;;;;"
	};

	for (char final = ' '; final <= '~'; final++)
		check("\033%c", final);
	for (char final = '@'; final <= '~'; final++)
		for (size_t i = 0; i < ARRAY_SIZE(arguments); i++)
			check("\033[%s%c", arguments[i], final);
}

static void every_charlcd_sequence_is_cheap(void **state)
{
	for (char letter = ' '; letter <= '~'; letter++)
		check("\033[L%c", letter);
	check("\033[Lx255;");
	check("\033[Lx65535y65535;");
	check("\033[LG71f1f1f1f1f1f1f1f;");
}

static void check_character(const char *lead, u32 ch, unsigned int draws)
{
	u8 bytes[UTF8_MAX];
	unsigned int length = lcd_utf8_encode(ch, bytes);

	while (draws--)
		check_once(lead, (const char *)bytes, length);
}

/* Few are drawn for the many that take one cell, and are all treated alike. */
static void every_character_is_cheap(void **state)
{
	for (u32 ch = 0x80; ch < 0x20000; ch++) {
		u32 letters[SPELLING_MAX];

		if (lcd_spelling(ch, letters) > 1)
			check_character("\r", ch, DRAWS);
		else if (ch < 0x3400 || !below(16))
			check_character("", ch, 1);
	}
}

static void every_accent_is_cheap(void **state)
{
	for (u32 mark = 0x300; mark < 0x370; mark++) {
		check_character("", mark, DRAWS);
		check_character("\rệ", mark, DRAWS);
	}
}

static int seed(void **state)
{
	srand(1602);
	return 0;
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_meter_counts),
		cmocka_unit_test_setup(every_byte_is_cheap, seed),
		cmocka_unit_test_setup(every_terminal_sequence_is_cheap, seed),
		cmocka_unit_test_setup(every_charlcd_sequence_is_cheap, seed),
		cmocka_unit_test_setup(every_character_is_cheap, seed),
		cmocka_unit_test_setup(every_accent_is_cheap, seed),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
