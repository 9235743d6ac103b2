// SPDX-License-Identifier: GPL-2.0
/* UTF-8, as RFC 3629 has it. */

#include <linux/string.h>

#include "utf8.h"

static bool is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Rules out overlong forms, surrogates, and all that is past U+10FFFF. */
static bool may_follow(u8 lead, u8 second)
{
	switch (lead) {
	case 0xe0:
		return second >= 0xa0;
	case 0xed:
		return second < 0xa0;
	case 0xf0:
		return second >= 0x90;
	case 0xf4:
		return second < 0x90;
	}
	return true;
}

/*
 * Decodes the first character of @bytes into @ch. Returns its length in bytes, UTF8_UNFINISHED or
 * UTF8_INVALID. @count must be above 0.
 */
int lcd_utf8_decode(const u8 *bytes, size_t count, u32 *ch)
{
	u8 lead = bytes[0];
	int length;

	*ch = lead;
	if (lead < 0x80)
		return 1;
	if (lead < 0xc2 || lead > 0xf4)
		return UTF8_INVALID;

	/* Two bytes, three from 0xe0 and four from 0xf0: a sum, to spare a write the branches. */
	length = 2 + (lead >= 0xe0) + (lead >= 0xf0);
	*ch &= 0x7fU >> length;
	for (int i = 1; i < length; i++) {
		if ((size_t)i == count)
			return UTF8_UNFINISHED;
		if (!is_continuation(bytes[i]) || !may_follow(lead, bytes[1]))
			return UTF8_INVALID;
		*ch = *ch << 6 | (bytes[i] & 0x3f);
	}
	return length;
}

/* Fills @bytes with @ch in UTF-8. Returns the number of bytes. */
unsigned int lcd_utf8_encode(u32 ch, u8 bytes[UTF8_MAX])
{
	unsigned int length;
	u8 lead;

	if (ch < 0x80) {
		length = 1;
		lead = 0;
	} else if (ch < 0x800) {
		length = 2;
		lead = 0xc0;
	} else if (ch < 0x10000) {
		length = 3;
		lead = 0xe0;
	} else {
		length = 4;
		lead = 0xf0;
	}

	for (unsigned int i = length - 1; i; i--) {
		bytes[i] = 0x80 | (ch & 0x3f);
		ch >>= 6;
	}
	bytes[0] = lead | ch;
	return length;
}

/* Returns how many characters come before @ch in the string @table, or -1 if it is not there. */
int lcd_utf8_find(const char *table, u32 ch)
{
	char wanted[UTF8_MAX + 1] = "";
	const char *found;
	int index = 0;

	lcd_utf8_encode(ch, (u8 *)wanted);
	found = ch ? strstr(table, wanted) : NULL;
	if (!found)
		return -1;

	for (; table < found; table++) {
		if (!is_continuation(*table))
			index++;
	}
	return index;
}

/* Returns the character at @index in the string @table, or 0 past its end. */
u32 lcd_utf8_at(const char *table, unsigned int index)
{
	u32 ch;

	for (; *table && index; table++) {
		if (!is_continuation(table[1]))
			index--;
	}
	lcd_utf8_decode((const u8 *)table, UTF8_MAX, &ch);
	return ch;
}

/* Returns the character that @map pairs with @ch, or 0 if it has none. */
u32 lcd_utf8_map(const struct lcd_char_map *map, u32 ch)
{
	int index = lcd_utf8_find(map->from, ch);

	return index < 0 ? 0 : lcd_utf8_at(map->to, index);
}
