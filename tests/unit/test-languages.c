// SPDX-License-Identifier: GPL-2.0
/* Real text: the translated messages of GLib, as Debian ships them, a 16x2 screen at a time. */

#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../../driver/text/charset.h"
#include "../../driver/text/font.h"
#include "../check.h"
#include "rig.h"

#define CATALOGUE	"%s/catalogues/usr/share/locale/%s/LC_MESSAGES/glib20.mo"
#define CATALOGUE_MAX	(1024 * 1024)
#define CATALOGUE_MAGIC	0x950412de
/* The share of exact screens that Documentation/text.md states. */
#define EXACT_PERCENT	91

static const char *const languages[] = {
	"af", "az", "be", "bg", "bs", "ca", "cs", "cy", "da", "de", "el", "eo", "es", "et", "eu",
	"fi", "fr", "ga", "gl", "hr", "hu", "id", "is", "it", "kk", "lt", "lv", "mk", "mn", "nb",
	"nl", "pl", "pt", "ro", "ru", "sk", "sl", "sq", "sr", "sv", "tr", "tt", "uk", "vi",
};

struct tally {
	unsigned int screens;
	unsigned int exact;	/* of them, those with no stand-in */
	unsigned int lost;	/* question marks that were not typed */
};

static bool is_exact(enum lcd_rom rom, u32 cell, const struct glass_cell *seen)
{
	u8 dots[GLYPH_ROWS];

	/* Any width of space. */
	if (cell >= 0x2000 && cell <= 0x200a)
		cell = ' ';
	if (!seen->drawn)
		return seen->code == lcd_rom_code(rom, cell);
	return lcd_font_draw(cell, dots) && !memcmp(dots, seen->dots, GLYPH_ROWS);
}

static void judge_screen(struct rig *rig, struct tally *tally)
{
	bool exact = true;

	rig_paint(rig);
	for (unsigned int i = 0; i < 32; i++) {
		struct glass_cell seen = glass_cell(&rig->glass, i % 16, i / 16);
		u32 cell = rig->frame->cells[i];

		/* The rough stand-in for an upside-down question mark is an upright one. */
		if (seen.code == '?' && lcd_utf8_find("?¿", cell) < 0) {
			print_message("U+%04X is lost\n", cell);
			tally->lost++;
		}
		exact &= is_exact(rig->frame->look.settings[SETTING_ROM], cell, &seen);
	}
	tally->screens++;
	tally->exact += exact;
	rig_write(rig, "\f");
}

static void show_message(struct rig *rig, const u8 *text, struct tally *tally)
{
	const struct lcd_cursor *cursor = &rig->terminal.cursor;

	for (; *text; text++) {
		lcd_terminal_write(&rig->terminal, *text < ' ' ? (const u8 *)" " : text, 1);
		if (!text[1] || (cursor->x == 16 && cursor->y == 1))
			judge_screen(rig, tally);
	}
}

/* A catalogue starts with its magic, a version, a count, and where its two tables are. */
static void show_language(const char *language, enum lcd_rom rom, struct tally *tally)
{
	static u32 words[CATALOGUE_MAX / sizeof(u32)];
	struct rig *rig = rig_new(16, 2, RIG_8_BITS);
	char path[512];
	FILE *file;

	snprintf(path, sizeof(path), CATALOGUE, getenv("AUXLCD_CACHE"), language);
	file = fopen(path, "re");
	assert_non_null(file);
	assert_in_range(fread(words, 1, sizeof(words), file), 1, sizeof(words) - 1);
	assert_int_equal(words[0], CATALOGUE_MAGIC);
	fclose(file);

	rig_set(rig, SETTING_ROM, rom);
	rig_set(rig, SETTING_OVERFLOW, OVERFLOW_WRAP);
	/* The first entry is the catalogue's own header. */
	for (u32 i = 1; i < words[2]; i++)
		show_message(rig, (const u8 *)words + words[words[4] / 4 + 2 * i + 1], tally);
	rig_free(rig);
}

static void no_language_loses_a_character(void **state)
{
	struct tally all = {};

	for (size_t i = 0; i < ARRAY_SIZE(languages); i++) {
		struct tally one = {};

		show_language(languages[i], ROM_A00, &one);
		assert_int_not_equal(one.screens, 0);
		printf("# %s: %u %% exact\n", languages[i], 100 * one.exact / one.screens);
		all.screens += one.screens;
		all.exact += one.exact;
		all.lost += one.lost;
	}
	printf("# %zu languages, %u screens: %.1f %% exact\n", ARRAY_SIZE(languages), all.screens,
	       100.0 * all.exact / all.screens);
	assert_int_equal(all.lost, 0);
	assert_in_range(100 * all.exact / all.screens, EXACT_PERCENT, 100);
}

static void russian_is_exact_on_the_cyrillic_rom(void **state)
{
	struct tally tally = {};

	show_language("ru", ROM_CYRILLIC, &tally);
	assert_true(tally.screens > 1000);
	assert_int_equal(tally.exact, tally.screens);
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(no_language_loses_a_character),
		cmocka_unit_test(russian_is_exact_on_the_cyrillic_rom),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
