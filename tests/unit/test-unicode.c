// SPDX-License-Identifier: GPL-2.0
/* The screen against Unicode's own data files, read here and not through the driver's tables. */

#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../check.h"
#include "rig.h"

#define UCD		"/usr/share/unicode/"
#define CODE_POINTS	0x110000
#define NEWEST_AGE	15.0
#define TEXT_MAX	128
#define NEGATING_STROKE	0x338

static struct entry {
	bool known;
	char category[3];
	bool compatibility;
	u32 *parts;	/* its decomposition, ending in 0; or NULL */
} ucd[CODE_POINTS];

static u32 parts[CODE_POINTS];

static FILE *open_data(const char *path)
{
	FILE *file = fopen(path, "re");

	assert_non_null(file);
	return file;
}

/* Reads "first..last; value". Returns the value, or NULL at the end of the file. */
static const char *next_range(FILE *file, u32 *first, u32 *last)
{
	static char line[512];

	while (fgets(line, sizeof(line), file)) {
		char *end;

		*first = strtoul(line, &end, 16);
		*last = *end == '.' ? strtoul(end + 2, NULL, 16) : *first;
		if (end != line)
			return strchr(line, ';') + 1;
	}
	fclose(file);
	return NULL;
}

static int read_data(void **state)
{
	FILE *file = open_data(UCD "DerivedAge.txt");
	u32 first, last, *next = parts;
	const char *value;

	while ((value = next_range(file, &first, &last)))
		while (first <= last)
			ucd[first++].known = strtod(value, NULL) <= NEWEST_AGE;

	file = open_data(UCD "UnicodeData.txt");
	while ((value = next_range(file, &first, &last))) {
		struct entry *entry = &ucd[first];
		char *field = strchr(value, ';') + 1;

		if (!entry->known)
			continue;
		memcpy(entry->category, field, 2);
		field = strchr(strchr(field + 3, ';') + 1, ';') + 1;
		entry->compatibility = *field == '<';
		entry->parts = *field == ';' ? NULL : next;
		field = entry->compatibility ? strchr(field, ' ') : field;
		while (entry->parts && (*next++ = strtoul(field, &field, 16)))
			;
	}
	return 0;
}

static void add_char(char *text, u32 ch)
{
	text = strchr(text, '\0');
	text[lcd_utf8_encode(ch, (u8 *)text)] = '\0';
}

static void add_decomposed(char *text, u32 ch, bool compatibility)
{
	if (!ucd[ch].parts || (ucd[ch].compatibility && !compatibility))
		add_char(text, ch);
	else
		for (const u32 *part = ucd[ch].parts; *part; part++)
			add_decomposed(text, *part, compatibility);
}

static const char *show_char(struct rig *rig, u32 ch)
{
	char text[TEXT_MAX] = "\f";

	add_char(text, ch);
	return rig_show(rig, text);
}

static bool look_the_same(struct rig *rig, u32 ch, bool compatibility)
{
	char text[TEXT_MAX] = "\f", whole[GLASS_TEXT_MAX];

	show_char(rig, ch);
	glass_describe(&rig->glass, whole);
	add_decomposed(text, ch, compatibility);
	return !strcmp(whole, rig_show(rig, text));
}

/* First with a slot for it, and then with the user's glyphs in all of them. */
static void check_letter(struct rig *rig, u32 ch)
{
	static const u8 glyphs[] = { '\n', 0, 1, 2, 3, 4, 5, 6, 7 };

	for (enum lcd_rom rom = 0; rom < ROMS; rom++) {
		rig_set(rig, SETTING_ROM, rom);
		if (strchr("? |", *show_char(rig, ch)))
			fail_msg("U+%04X is lost on %s", ch, lcd_rom_names[rom]);
		lcd_terminal_write(&rig->terminal, glyphs, sizeof(glyphs));
		if (strchr("? |{", *rig_show(rig, "")))
			fail_msg("U+%04X has no stand-in on %s", ch, lcd_rom_names[rom]);
	}
}

static void every_letter_of_three_scripts_shows_on_every_rom(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);
	FILE *file = open_data(UCD "Blocks.txt");
	unsigned int letters = 0;
	const char *name;
	u32 ch, last;

	while ((name = next_range(file, &ch, &last))) {
		bool wanted = strstr(name, "Latin") || strstr(name, "Greek") ||
			      strstr(name, "Cyrillic") || strstr(name, "IPA");

		for (; wanted && ch <= last; ch++) {
			if (ucd[ch].category[0] != 'L')
				continue;
			check_letter(rig, ch);
			letters++;
		}
	}
	printf("# %u letters\n", letters);
	assert_true(letters > 1000);
	rig_free(rig);
}

static void composed_and_decomposed_look_the_same(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);
	char whole[GLASS_TEXT_MAX];

	for (u32 ch = 0; ch < CODE_POINTS; ch++)
		if (ucd[ch].parts && !ucd[ch].compatibility && !look_the_same(rig, ch, false))
			fail_msg("U+%04X", ch);

	rig_show(rig, "\f\u1ec7\ud55c");
	glass_describe(&rig->glass, whole);
	assert_string_equal(rig_show(rig, "\fe\u0302\u0323\u1112\u1161\u11ab"), whole);
	rig_free(rig);
}

static void no_mark_takes_a_cell(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);

	for (u32 ch = 0; ch < CODE_POINTS; ch++) {
		char text[TEXT_MAX] = "\fq";

		if (ucd[ch].category[0] != 'M')
			continue;
		add_char(text, ch);
		rig_write(rig, text);
		if (strcmp(rig_show(rig, "."), "q.|") != 0)
			fail_msg("U+%04X", ch);
	}
	rig_free(rig);
}

static bool is_ascii(const char *text)
{
	while (*text > 0 && *text <= '~')
		text++;
	return !*text;
}

static void a_compatibility_character_shows_what_it_stands_for(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);
	unsigned int count = 0;

	for (u32 ch = 0; ch < CODE_POINTS; ch++) {
		char text[TEXT_MAX] = "";

		if (ucd[ch].compatibility)
			add_decomposed(text, ch, true);
		/* The ROM has the raised x, and the font the others. */
		if (!*text || !is_ascii(text) || lcd_utf8_find("ª²³¹ºĲĳſˣ…", ch) >= 0)
			continue;
		if (!look_the_same(rig, ch, true))
			fail_msg("U+%04X", ch);
		count++;
	}
	assert_true(count > 1000);
	assert_string_equal(rig_show(rig, "\f5℃ CO₂ ﬁ ⑫ 𝐇ⓘ\n㎍/㎥ ⅓ 🇩🇪"),
			    "5<df>C CO2 fi 12 Hi|<e4>g/m3 1/3 DE");
	rig_free(rig);
}

/* Without its stroke, such a sign would say the opposite. */
static void a_negated_sign_never_shows_as_the_plain_one(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);
	char plain[GLASS_TEXT_MAX], negated[GLASS_TEXT_MAX];
	unsigned int count = 0;

	for (u32 ch = 0; ch < CODE_POINTS; ch++) {
		if (!ucd[ch].parts || ucd[ch].parts[1] != NEGATING_STROKE)
			continue;
		if (*show_char(rig, ucd[ch].parts[0]) == '?')
			continue;
		glass_describe(&rig->glass, plain);
		show_char(rig, ch);
		glass_describe(&rig->glass, negated);
		if (!strcmp(plain, negated))
			fail_msg("U+%04X", ch);
		count++;
	}
	assert_true(count >= 3);
	rig_free(rig);
}

static void all_kana_show_on_a_rom_with_katakana(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);

	assert_string_equal(rig_show(rig, "ラジオ\nさくら"), "<d7><bc><de><b5>|<bb><b8><d7>");
	assert_string_equal(rig_show(rig, "\fカ\u3099は\u309a"), "<b6><de><ca><df>|");
	for (u32 ch = 0x3041; ch < 0x3200; ch += ch == 0x30ff ? 0xf1 : 1)
		if (ucd[ch].category[0] == 'L' && *show_char(rig, ch) != '<')
			fail_msg("U+%04X", ch);
	rig_free(rig);
}

static void a_joined_emoji_takes_one_cell(void **state)
{
	FILE *file = open_data(UCD "emoji/emoji-zwj-sequences.txt");
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);
	unsigned int count = 0;
	char line[512];

	while (fgets(line, sizeof(line), file)) {
		char text[TEXT_MAX] = "\f";
		char *next = line;

		for (u32 ch; (ch = strtoul(next, &next, 16));)
			add_char(text, ch);
		if (!text[1])
			continue;
		rig_write(rig, text);
		rig_show(rig, ".");
		assert_int_equal(glass_cell(&rig->glass, 1, 0).code, '.');
		count++;
	}
	assert_true(count > 1000);
	assert_string_equal(rig_show(rig, "\fa\u200db😈😈"), "ab??|");
	fclose(file);
	rig_free(rig);
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_letter_of_three_scripts_shows_on_every_rom),
		cmocka_unit_test(composed_and_decomposed_look_the_same),
		cmocka_unit_test(no_mark_takes_a_cell),
		cmocka_unit_test(a_compatibility_character_shows_what_it_stands_for),
		cmocka_unit_test(a_negated_sign_never_shows_as_the_plain_one),
		cmocka_unit_test(all_kana_show_on_a_rom_with_katakana),
		cmocka_unit_test(a_joined_emoji_takes_one_cell),
	};

	return cmocka_run_group_tests(tests, read_data, NULL);
}
