// SPDX-License-Identifier: GPL-2.0
/* From characters to ROM codes and back, with stand-ins for what a ROM lacks. */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "alike.h"
#include "charset.h"
#include "font.h"
#include "rom.h"
#include "ucd.h"

#define NEGATION	0x338	/* the stroke that turns a sign into its opposite */

/* Windows-1252 from 0x80 to 0x9f. The rest of it is as in Unicode. */
static const u16 windows_1252[] = {
	/* €       -       ‚       ƒ       „       …       †       ‡ */
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	/* ˆ       ‰       Š       ‹       Œ       -       Ž       - */
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	/* -       ‘       ’       “       ”       •       –       — */
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	/* ˜       ™       š       ›       œ       -       ž       Ÿ */
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

/* These stand-ins read as the character meant, though Unicode does not link them. */
static const struct lcd_char_map close_maps[] = {
	{ "ÐðĿŀŉŊŋ×¡¦«»´•ˇ˘˙˛˝῀‗‡⌂⛅🪫",
	  "DdLlnNnx!|<>'·v^·,\"~_†^☁🔋" },
	{ "αγεηικρςτυχωͺꙿ",
	  "ayenikpctuxwι'" },
	{ "бвгджзийлмнптфцчшщъыьэюяЬУ",
	  "БВГДЖЗИЙЛМНПТФЦЧШЩЪЫЬЭЮЯbY" },
};

/* These stand-ins for letters are merely better than a question mark. */
static const struct lcd_char_map rough_letters[] = {
	{ "ÆÞæþĲĳŒœΓΔΘΛΞΣΦΨΩβδζθλμξπσφψ",
	  "APapYyOoGDOLXSFYOBdzOluxnofy" },
	{ "БДЖЗИЛПЦЧШЩЪЫЭЮЯЂЄЉЊЋЏ",
	  "BD*3ULPU4WWbb3URDELHhU" },
	{ "бгджзилпцчшщэюяђєљњџ",
	  "6rg*3ulnu4ww3uRhelhu" },
};

/* So are these for signs. A sign loses more by its stand-in than a letter in a word does. */
static const struct lcd_char_map rough_signs[] = {
	{ "$@[\\]^_`{|}~§¨©¬®¯°±¶·¸¼½¾¿÷†",
	  "Sa(|)'.'(I)-S\"C-R-o+P.,///?:+" },
	{ "¢£¤¥€฿₦₩₪₫₱₴₸₹₺₼₽₿",
	  "cL*YEBNWSdPSTRLMPB" },
	{ "…←↑→↓↔↕↖↗↘↙↲√∞≈≠≤≥｡｢｣､ﾞｰ",
	  ".<^>v-|^^vv<v8=#<>.(),\"-" },
	{ "⏸⏏⏩⏪⏫⏬⏭⏮⏯⏻🔀🔁🔇🔈🔊",
	  "\"^><^v><>OxOx<<" },
	{ "■□▲▶▼◀○●◆★☆♥♪⚠✓✗☺☹",
	  "#o^>v<o******!vx)(" },
	{ "☀☁☔❄⚡☾🌡💧🔔🔕🔋🔌🔒🔓⌛⏰✉📶",
	  "*=/*!CT,!xBPLUXOMY" },
	{ "🌒🌓🌔🌖🌗",
	  ")DOO(" },
	{ "▀▁▂▃▄▅▆▇█▊▋▍▏▐░▒▓▔▕⚌",
	  "\"__-==####|||:.:#^|=" },
	{ "┌┐└┘├┤┬┴┼╱╲╳",
	  "+++++++++/\\X" },
};

static u32 find_in_maps(const struct lcd_char_map *maps, size_t count, u32 ch)
{
	u32 found = 0;

	for (size_t i = 0; i < count && !found; i++)
		found = lcd_utf8_map(&maps[i], ch);
	return found;
}

/* Returns the next in a chain of characters that all read the same, or 0 at its end. */
static u32 simpler(u32 ch)
{
	u32 chars[SPELLING_MAX];
	u32 next = lcd_look_alike(ch);
	u32 mark;

	if (next != ch)
		return next;
	next = find_in_maps(close_maps, ARRAY_SIZE(close_maps), ch);
	if (next)
		return next;
	if (lcd_spelling(ch, chars) == 1)
		return chars[0];
	next = lcd_split_accent(ch, &mark);
	return mark == NEGATION ? 0 : next;
}

/* Sets @rough to the first rough stand-in along the chain of @ch. Returns how well it reads. */
static enum lcd_likeness find_rough(u32 ch, u32 *rough)
{
	for (; ch; ch = simpler(ch)) {
		*rough = find_in_maps(rough_letters, ARRAY_SIZE(rough_letters), ch);
		if (*rough)
			return LIKENESS_ROUGH_LETTER;
		*rough = find_in_maps(rough_signs, ARRAY_SIZE(rough_signs), ch);
		if (*rough)
			return LIKENESS_ROUGH_SIGN;
	}
	*rough = '?';
	return LIKENESS_NONE;
}

/*
 * Sets @code to the code in @rom that is nearest to @ch, for when @ch is not to be drawn in a glyph
 * slot. Returns how well that stand-in reads.
 */
enum lcd_likeness lcd_stand_in(enum lcd_rom rom, u32 ch, u8 *code)
{
	enum lcd_likeness likeness = LIKENESS_CLOSE;
	u32 next = ch;
	int found;

	/* A ROM may lack even the rough stand-in, which then has one of its own. */
	while ((found = lcd_rom_code(rom, next)) == NOT_IN_ROM) {
		next = simpler(next);
		if (!next) {
			likeness = find_rough(ch, &next);
			ch = next;
		}
	}
	*code = found;
	return likeness;
}

/* Returns the character to draw for @ch, or 0 if the ROM is as near to it as the font is. */
u32 lcd_char_to_draw(enum lcd_rom rom, u32 ch)
{
	u8 dots[GLYPH_ROWS];

	for (; ch && lcd_rom_code(rom, ch) == NOT_IN_ROM; ch = simpler(ch))
		if (lcd_font_draw(ch, dots))
			return lcd_look_alike(ch);
	return 0;
}

/* Returns the character that @byte is in the charset latin1, which is Windows-1252. */
u32 lcd_latin1_char(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

/* Returns the byte of Windows-1252 that is nearest to @ch. */
static u8 latin1_byte(u32 ch)
{
	u8 byte;

	for (u32 next = ch; next; next = simpler(next)) {
		if (next <= 0xff)
			return next;
		for (size_t i = 0; i < ARRAY_SIZE(windows_1252); i++)
			if (windows_1252[i] == next)
				return 0x80 + i;
	}
	lcd_stand_in(ROM_ASCII, ch, &byte);
	return ch ? byte : 0;
}

/* Returns the character that @cell shows with @rom, or the number of the user's glyph. */
u32 lcd_cell_char(u32 cell, enum lcd_rom rom)
{
	return cell & CELL_CODE ? lcd_rom_char(rom, (u8)cell) : cell;
}

/* Fills @dots with the picture of @cell, for a panel that has no ROM and draws every cell. */
void lcd_cell_draw(u32 cell, const struct lcd_look *look, u8 dots[GLYPH_ROWS])
{
	u32 ch = lcd_cell_char(cell, look->settings[SETTING_ROM]);

	if (lcd_cell_is_glyph(cell)) {
		memcpy(dots, look->glyphs[ch], GLYPH_ROWS);
		return;
	}
	for (u32 next = ch; next; next = simpler(next))
		if (lcd_font_draw(next, dots))
			return;
	find_rough(ch, &ch);
	lcd_font_draw(ch, dots);
}
EXPORT_SYMBOL_GPL(lcd_cell_draw);

/* Fills @bytes with @cell as read() gives it in @charset. Returns the number of bytes. */
unsigned int lcd_cell_encode(u32 cell, enum lcd_charset charset, enum lcd_rom rom,
			     u8 bytes[UTF8_MAX])
{
	if (charset == CHARSET_UTF8)
		return lcd_utf8_encode(lcd_cell_char(cell, rom), bytes);

	if (charset == CHARSET_LATIN1)
		bytes[0] = latin1_byte(lcd_cell_char(cell, rom));
	else if (cell & CELL_CODE)
		bytes[0] = (u8)cell;
	else
		lcd_stand_in(rom, cell, &bytes[0]);
	return 1;
}
