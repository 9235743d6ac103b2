// SPDX-License-Identifier: GPL-2.0
/* Characters: the tables, the font, and how real sentences come out. */

#include <linux/kernel.h>
#include <locale.h>
#include <string.h>
#include <wctype.h>

#include "../../driver/text/alike.h"
#include "../../driver/text/charset.h"
#include "../../driver/text/font.h"
#include "../../driver/text/rom.h"
#include "../../driver/text/ucd.h"
#include "../check.h"
#include "rig.h"

/* Composed, and then decomposed. */
static const char *const sentences[][2] = {
	{ "Zwölf große Bäume stehen überall im Süden.",
	  "Zwölf große Bäume stehen überall im Süden." },
	{ "Où êtes-vous, Ça coûte très cher à Noël.",
	  "Où êtes-vous, Ça coûte très cher à Noël." },
	{ "El niño pidió más café y jamón, ¡qué día!",
	  "El niño pidió más café y jamón, ¡qué día!" },
	{ "Zażółć gęślą jaźń, proszę, w Łodzi.",
	  "Zażółć gęślą jaźń, proszę, w Łodzi." },
	{ "Příliš žluťoučký kůň úpěl ďábelské ódy.",
	  "Příliš žluťoučký kůň úpěl ďábelské ódy." },
	{ "İyi günler, çocuğum şimdi ışığı söndür.",
	  "İyi günler, çocuğum şimdi ışığı söndür." },
	{ "Καλημέρα, τι ώρα φεύγει το λεωφορείο;",
	  "Καλημέρα, τι ώρα φεύγει το λεωφορείο;" },
	{ "Съешь ещё этих мягких французских булок.",
	  "Съешь ещё этих мягких французских булок." },
	{ "Доброго ранку, їжак є на ґанку й п'є чай.",
	  "Доброго ранку, їжак є на ґанку й п'є чай." },
};

static void check_sentence(enum lcd_rom rom, const char *const forms[2])
{
	static const u8 no_dots[GLYPH_ROWS];
	char composed[GLASS_TEXT_MAX];

	for (unsigned int form = 0; form < 2; form++) {
		struct rig *rig = rig_new(20, 4, RIG_4_BITS);
		u32 ch;

		rig_set(rig, SETTING_ROM, rom);
		rig_set(rig, SETTING_OVERFLOW, OVERFLOW_WRAP);
		rig_show(rig, forms[form]);
		for (unsigned int i = 0; (ch = lcd_utf8_at(forms[0], i)); i++) {
			struct glass_cell cell = glass_cell(&rig->glass, i % 20, i / 20);
			bool blank = cell.drawn ? !memcmp(cell.dots, no_dots, GLYPH_ROWS) :
				     lcd_rom_char(rom, cell.code) == ' ';

			assert_int_not_equal(cell.code, '?');
			assert_int_not_equal(lcd_rom_char(rom, cell.code), REPLACEMENT);
			assert_int_equal(blank, ch == ' ');
		}
		assert_true(rig_glass_is_right(rig));
		if (form)
			assert_string_equal(rig_glass(rig), composed);
		glass_describe(&rig->glass, composed);
		rig_free(rig);
	}
}

static void sentences_show_on_both_roms(void **state)
{
	for (size_t i = 0; i < ARRAY_SIZE(sentences); i++) {
		check_sentence(ROM_A00, sentences[i]);
		check_sentence(ROM_A02, sentences[i]);
	}
}

static void check_covered(u32 ch)
{
	u8 dots[GLYPH_ROWS], code;

	if (!lcd_takes_cell(ch))
		return;
	if (!lcd_font_draw(ch, dots))
		fail_msg("U+%04X is not in the font", ch);
	for (enum lcd_rom rom = 0; rom < ROMS; rom++)
		if (lcd_stand_in(rom, ch, &code) == LIKENESS_NONE ||
		    lcd_rom_char(rom, code) == REPLACEMENT)
			fail_msg("U+%04X has no stand-in", ch);
}

static void the_font_covers_what_the_manual_says(void **state)
{
	static const u32 ranges[][2] = {
		{ 0x20, 0x17f }, { 0x218, 0x21b }, { 0x388, 0x38a }, { 0x38e, 0x3a1 },
		{ 0x3a3, 0x3ce }, { 0x400, 0x45f }, { 0x490, 0x491 }, { 0x2190, 0x2199 },
		{ 0x2580, 0x2595 },
	};
	static const char *const more[] = {
		"ΆΌ€✓✗♥♪●○▶⏸⚠…",
		"ƏəӘәҒғҚқҢңӨөҰұҮүҺһƠơƯưệ",
		"☀☁☔❄⚡⛅🌙🌡💧🌧",
		"🌑🌒🌓🌔🌕🌖🌗🌘☽▮",
		"⏩⏪⏭⏮⏯⏹⏺⏏🔀🔁🔇🔈🔉🔊",
		"★☆⭐✅✔❌❎🔔🔕🔋🪫🔌🔒🔓",
		"┌┐└┘├┤┬┴┼─│═║╔╗╚╝",
		"₹₽₩₴₺₿₪₫₱₦₸₼฿",
	};

	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++)
		for (u32 ch = ranges[i][0]; ch <= ranges[i][1]; ch++)
			check_covered(ch);
	for (size_t i = 0; i < ARRAY_SIZE(more); i++)
		for (unsigned int at = 0; lcd_utf8_at(more[i], at); at++)
			check_covered(lcd_utf8_at(more[i], at));
}

/* A pair of strings of unequal length would shift every letter after the gap. */
static void the_tables_line_up(void **state)
{
	static const struct lcd_char_map alikes = {
		"АХхЁкћɛΧό΄‾’„═〕▉⏎🎶➖💦😞",
		"AXxËκħεXó´¯'\"=]▊↲♪-💧☹"
	};
	static const struct lcd_char_map a00 = {
		"żБя•ωỊịỹœψҐџ⏸✗⚌\\ョ！‡†₿≥🔊☹📶╳╬",
		"zBR·wIiyoyGu\"x=|ｮ!++B><(YX+"
	};
	u8 code;
	u32 ch;

	for (unsigned int i = 0; (ch = lcd_utf8_at(alikes.from, i)); i++)
		assert_int_equal(lcd_look_alike(ch), lcd_utf8_at(alikes.to, i));
	for (unsigned int i = 0; (ch = lcd_utf8_at(a00.from, i)); i++) {
		lcd_stand_in(ROM_A00, ch, &code);
		assert_int_equal(lcd_rom_char(ROM_A00, code), lcd_utf8_at(a00.to, i));
	}
	for (ch = 1; ch < 0x20000; ch++)
		assert_int_equal(lcd_look_alike(lcd_look_alike(ch)), lcd_look_alike(ch));
	for (unsigned int i = 0x10; i < 0x100; i++)
		for (enum lcd_rom rom = 0; rom < ROMS; rom++)
			assert_int_not_equal(lcd_rom_char(rom, i), 0);
}

static void rom_codes_are_those_of_the_charts(void **state)
{
	struct rig *rig = rig_new(40, 2, RIG_4_BITS);

	assert_string_equal(rig_show(rig, "¥→←｡ｱアﾝ°αäß"),
			    "<5c><7e><7f><a1><b1><b1><dd><df><e0><e1><e2>|");
	assert_string_equal(rig_show(rig, "\f£ñöµΩüπ円÷█"),
			    "<ed><ee><ef><e4><f4><f5><f7><fc><fd><ff>|");
	rig_set(rig, SETTING_ROM, ROM_A02);
	assert_string_equal(rig_show(rig, "\f▶→\\~БЭГ♥⏸°ФЯÀßÿ"),
			    "<10><1a><5c><7e><80><8f><92><9d><a0><b0><d8><ad><c0><df><ff>|");

	/* The codes that the LiquidCrystalRus library sends for the alphabet. */
	rig_set(rig, SETTING_ROM, ROM_CYRILLIC);
	rig_write(rig, "\fАБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЭЮЯ");
	assert_string_equal(rig_show(rig, ""),
			    "A<a0>B<a1><e0>E<a2><a3><a4><a5><a6>K<a7>MHO<a8>PCT<a9><aa>X<e1><ab><ac><e2><ad><ae><af><b0><b1>|");
	rig_write(rig, "\fабвгдеёжзийклмнопрстуфхцчшщъыьэюя");
	assert_string_equal(rig_show(rig, ""),
			    "a<b2><b3><b4><e3>e<b5><b6><b7><b8><b9><ba><bb><bc><bd>o<be>pc<bf>y<e4>x<e5><c0><c1><e6><c2><c3><c4><c5><c6><c7>|");

	/* From 0x80 to 0x9a it is the IBM PC's set, and from 0xdf the Greek alphabet. */
	rig_set(rig, SETTING_ROM, ROM_EUROPEAN);
	rig_write(rig, "\f±³\\ÇåÅÉÜñ¿á£¥ø°÷√→©ΓΩαßμσω▶");
	assert_string_equal(rig_show(rig, ""),
			    "<10><1f><5c><80><86><8f><90><9a><9b><9f><a0><a5><a6><af><b2><b8><be><c7><cf><d4><de><df><e0><ea><ef><f4><f6>|");
	rig_free(rig);
}

static void an_uncharted_rom_is_trusted_with_little(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);

	rig_set(rig, SETTING_ROM, ROM_ASCII);
	for (u32 ch = '!'; ch < 0x3100; ch++) {
		u8 bytes[UTF8_MAX + 1] = "\f";
		struct glass_cell seen;

		lcd_terminal_write(&rig->terminal, bytes, 1 + lcd_utf8_encode(ch, bytes + 1));
		rig_paint(rig);
		seen = glass_cell(&rig->glass, 0, 0);
		if (!seen.drawn && (seen.code > 'z' || strchr("$@[\\]^_`", seen.code)))
			fail_msg("U+%04X is sent as 0x%02x", ch, seen.code);
	}
	rig_free(rig);
}

/* The whole of each chart, by rules and by code points that do not come from rom.c. */
static void no_two_codes_of_a_chart_are_swapped(void **state)
{
	static const u16 a02_from_0x10[] = {
		0x25b6, 0x25c0, 0x201c, 0x201d, 0x23eb, 0x23ec, 0x25cf, 0x21b2,
		0x2191, 0x2193, 0x2192, 0x2190, 0x2264, 0x2265, 0x25b2, 0x25bc,
	};
	static const u32 a02_from_0x80[] = {
		0x411, 0x414, 0x416, 0x417, 0x418, 0x419, 0x41b, 0x41f,
		0x423, 0x426, 0x427, 0x428, 0x429, 0x42a, 0x42b, 0x42d,
		0x3b1, 0x266a, 0x393, 0x3c0, 0x3a3, 0x3c3, 0x266c, 0x3c4,
		0x1f514, 0x398, 0x3a9, 0x3b4, 0x221e, 0x2665, 0x3b5, 0x2229,
	};
	static const u16 a02_not_latin_1[256] = {
		[0x7f] = 0x2302, [0xa0] = 0x23f8, [0xa8] = 0x192, [0xac] = 0x42e, [0xad] = 0x42f,
		[0xaf] = 0x2018, [0xb4] = 0x20a7, [0xb5] = 0x3bc, [0xb8] = 0x3c9, [0xd8] = 0x3a6,
	};
	static const u16 a00_from_0xdf[] = {
		0xb0, 0x3b1, 0xe4, 0x3b2, 0x3b5, 0x3bc, 0x3c3, 0x3c1, 'g', 0x221a, REPLACEMENT, 'j',
		0x2e3, 0xa2, 0xa3, 0xf1, 0xf6, 'p', 'q', 0x3b8, 0x221e, 0x3a9, 0xfc, 0x3a3, 0x3c0,
		REPLACEMENT, 'y', 0x5343, 0x4e07, 0x5186, 0xf7, ' ', 0x2588,
	};

	for (unsigned int code = 0x10; code < 0x100; code++) {
		u32 a02 = a02_not_latin_1[code] ?: code;

		if (code < 0x20)
			a02 = a02_from_0x10[code - 0x10];
		if (code >= 0x80 && code < 0xa0)
			a02 = a02_from_0x80[code - 0x80];
		assert_int_equal(lcd_rom_char(ROM_A02, code), a02);

		if (code >= ' ' && code < '~' && code != '\\')
			assert_int_equal(lcd_rom_char(ROM_A00, code), code);
		/* JIS X 0201, in the order of the half-width forms, but for the raised dot. */
		if (code >= 0xa1 && code < 0xdf && code != 0xa5)
			assert_int_equal(lcd_rom_char(ROM_A00, code), 0xff61 + code - 0xa1);
		if (code >= 0xdf)
			assert_int_equal(lcd_rom_char(ROM_A00, code), a00_from_0xdf[code - 0xdf]);
	}
}

/* Under an accent, a capital is no taller than its small letter. */
static bool differ_in_case_only(u32 capital, u32 small)
{
	u32 mark;

	return lcd_split_accent(capital, &mark) && towupper(small) == capital;
}

/* Rare accented letters may look like one of another script. */
static bool is_common(u32 ch)
{
	u32 mark;

	return !lcd_split_accent(ch, &mark) || ch < 0x180 || (ch >= 0x386 && ch < 0x460);
}

static void no_two_drawings_are_the_same(void **state)
{
	static u8 seen[1024][GLYPH_ROWS];
	static u32 owners[1024];
	unsigned int count = 0;

	assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
	for (u32 ch = ' '; ch < 0x20000; ch++) {
		if (!is_common(ch) || lcd_look_alike(ch) != ch || !lcd_font_draw(ch, seen[count]))
			continue;
		for (unsigned int i = 0; i < count; i++)
			if (!memcmp(seen[i], seen[count], GLYPH_ROWS) &&
			    !differ_in_case_only(owners[i], ch))
				fail_msg("U+%04X looks like U+%04X", ch, owners[i]);
		owners[count++] = ch;
	}
}

static void bad_utf8_is_codes_and_loses_nothing(void **state)
{
	static const char *const cases[][2] = {
		{ "\300\257x", "<c0><af>x|" },
		{ "\340\200\200x", "<e0><80><80>x|" },
		{ "\355\240\200x", "<ed><a0><80>x|" },
		{ "\364\220\200\200x", "<f4><90><80><80>x|" },
		{ "\342\202\303\244", "<e2><82><e1>|" },
		{ "\342\202\033[Cx", "<e2><82> x|" },
		{ "\360\237\230\ny", "<f0><9f><98>|y" },
		{ "\360\237\230\210y", "?y|" },
	};
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		rig_write(rig, "\f");
		assert_string_equal(rig_show(rig, cases[i][0]), cases[i][1]);
	}
	rig_free(rig);
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(sentences_show_on_both_roms),
		cmocka_unit_test(the_font_covers_what_the_manual_says),
		cmocka_unit_test(the_tables_line_up),
		cmocka_unit_test(rom_codes_are_those_of_the_charts),
		cmocka_unit_test(an_uncharted_rom_is_trusted_with_little),
		cmocka_unit_test(no_two_codes_of_a_chart_are_swapped),
		cmocka_unit_test(no_two_drawings_are_the_same),
		cmocka_unit_test(bad_utf8_is_codes_and_loses_nothing),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
