// SPDX-License-Identifier: GPL-2.0
/* What the Unicode Character Database says of a character. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "ucd.h"
#include "utf8.h"

#define FIRST_MARK	0x300
#define LAST_MARK	0x36f

struct range {
	u32 first : 20;
	u32 more : 12;	/* how many characters follow the first */
};

struct accented {
	u16 ch;
	u16 base;
	u8 mark;	/* counted from FIRST_MARK */
} __packed;

/* The plain text for each character of the range, with one blank after each. */
struct spellings {
	struct range range;
	char text[40] __nonstring;	/* a full one has no NUL */
};

#include "ucd-tables.h"

static int compare_range(const void *key, const void *entry)
{
	const struct range *range = entry;
	u32 ch = *(const u32 *)key;
	bool beyond = ch - range->first > range->more;

	return ch < range->first ? -1 : beyond;
}

static int compare_accented(const void *key, const void *entry)
{
	const struct accented *letter = entry;

	return *(const int *)key - letter->ch;
}

static int compare_base_and_mark(const void *key, const void *entry)
{
	const struct accented *letter = &accented[*(const u16 *)entry];
	const struct accented *wanted = key;

	if (wanted->base != letter->base)
		return wanted->base - letter->base;
	return wanted->mark - letter->mark;
}

/* Returns whether @ch takes a cell. Controls, combining marks, joiners and selectors take none. */
bool lcd_takes_cell(u32 ch)
{
	return !bsearch(&ch, no_width, ARRAY_SIZE(no_width), sizeof(*no_width), compare_range);
}

/* Returns the one character that is @base with the accent @mark, or 0 if Unicode has none. */
u32 lcd_add_accent(u32 base, u32 mark)
{
	struct accented wanted = { .base = base, .mark = mark - FIRST_MARK };
	const u16 *index;

	if (!base || base != wanted.base || mark < FIRST_MARK || mark > LAST_MARK)
		return 0;

	index = bsearch(&wanted, accented_by_base, ARRAY_SIZE(accented_by_base),
			sizeof(*accented_by_base), compare_base_and_mark);
	return index ? accented[*index].ch : 0;
}

/* Returns @ch without its last accent, and sets @mark to that. Both are 0 if it has none. */
u32 lcd_split_accent(u32 ch, u32 *mark)
{
	const struct accented *letter = bsearch(&ch, accented, ARRAY_SIZE(accented),
						sizeof(*accented), compare_accented);

	*mark = letter ? FIRST_MARK + letter->mark : 0;
	return letter ? letter->base : 0;
}

/*
 * Finds the plain characters that @ch stands for, or is a variant of. Returns how many, often 0.
 * A sign that the font draws in one cell is never spelt with several.
 */
unsigned int lcd_spelling(u32 ch, u32 chars[SPELLING_MAX])
{
	const struct spellings *row = bsearch(&ch, spellings, ARRAY_SIZE(spellings),
					      sizeof(*spellings), compare_range);
	unsigned int count = 0;
	const u8 *text;

	if (!row)
		return 0;

	text = (const u8 *)row->text;
	/* Counts the blanks without a branch, since a write runs this for each character. */
	for (u32 skipped = row->range.first; skipped < ch; text++)
		skipped += *text == ' ';
	while (text < (const u8 *)row->text + sizeof(row->text) && *text > ' ')
		text += lcd_utf8_decode(text, UTF8_MAX, &chars[count++]);
	return count;
}
