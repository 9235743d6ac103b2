// SPDX-License-Identifier: GPL-2.0
/* What the character ROMs hold. */

#include "alike.h"
#include "rom.h"
#include "utf8.h"

#define FIRST_CODE	0x10
#define LINE_CODES	16
#define CHART_LINES	15
#define SHARP_S		0xdf
#define BETA		0x3b2

const char *const lcd_rom_names[] = {
	[ROM_A00] = "a00", [ROM_A02] = "a02", [ROM_CYRILLIC] = "cyrillic",
	[ROM_EUROPEAN] = "european", [ROM_ASCII] = "ascii", [ROM_ST7032] = "st7032", NULL
};

/*
 * The replacement character marks one that is blank or has no name, and a line that is left
 * out has only such.
 *
 * A00 and A02 follow the tables of RPLCD and LCDproc, and where those differ the dot patterns in
 * vrEmuLcd decide. So in A00, 0xeb is a raised x and no currency sign, and 0xf7 is pi and no
 * pilcrow. In A02, 0x99 is the capital theta, 0xaf an opening quote, and 0xd8 the capital phi.
 */
static const char *const charts[][CHART_LINES] = {
	[ROM_A00] = {
		NULL,
		" !\"#$%&'()*+,-./",
		"0123456789:;<=>?",
		"@ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ[¥]^_",
		"`abcdefghijklmno",
		"pqrstuvwxyz{|}→←",
		NULL,
		NULL,
		" ｡｢｣､·ｦｧｨｩｪｫｬｭｮｯ",
		"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
		"αäβεμσρg√�jˣ¢£ñö",
		"pqθ∞ΩüΣπ�y千万円÷ █",
	},
	[ROM_A02] = {
		"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
		" !\"#$%&'()*+,-./",
		"0123456789:;<=>?",
		"@ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ[\\]^_",
		"`abcdefghijklmno",
		"pqrstuvwxyz{|}~⌂",
		"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		"α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
		"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		"°±²³₧μ¶·ω¹º»¼½¾¿",
		"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
		"àáâãäåæçèéêëìíîï",
		"ðñòóôõö÷øùúûüýþÿ",
	},
	/* Where Marlin's table and the WS0010's datasheet agree. Its letters are mk90's too. */
	[ROM_CYRILLIC] = {
		NULL,
		" !\"#$%&'()*+,-./",
		"0123456789:;<=>?",
		"@ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ[¢]^_",
		"`abcdefghijklmno",
		"pqrstuvwxyz�����",
		NULL,
		NULL,
		"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		"ЮЯбвгёжзийклмнпт",
		"чшъыьэюя�����¿�£",
		"���������↑↓�����",
		"ДЦЩдфцщ���������",
		"¼⅓½¾�����������█",
	},
	/* The ST7066U-0B, from RPLCD's table and the WS0010's datasheet, which decides. */
	[ROM_EUROPEAN] = {
		"±≡��������≈∫��²³",
		" !\"#$%&'()*+,-./",
		"0123456789:;<=>?",
		"@ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ[\\]^_",
		"`abcdefghijklmno",
		"pqrstuvwxyz{|}~�",
		"ÇüéâäàåçêëèïîìÄÅ",
		"ÉæÆôöòûùÿÖÜñÑªº¿",
		"áíóú¢£¥℞ƒ¡ÃãÕõØø",
		"˙¨°�´½¼×÷≤≥«»≠√¯",
		"⌠⌡∞�↲↑↓→←����·®©",
		"™†§¶ΓΔΘΛΞПΣ�ΦΨΩα",
		"βγδεζηθικλμνξπρσ",
		"τυχψω▼▶◀����□���",
	},
	/* ASCII without the codes that national variants, and so some ROMs, replace. */
	[ROM_ASCII] = {
		NULL,
		" !\"#�%&'()*+,-./",
		"0123456789:;<=>?",
		"�ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ�����",
		"�abcdefghijklmno",
		"pqrstuvwxyz�����",
	},
	/* The ST7032-0D, from its datasheet. */
	[ROM_ST7032] = {
		"™†§¶ΓΔΘΛΞПΣ�ΦΨΩα",
		" !\"#$%&'()*+,-./",
		"0123456789:;<=>?",
		"@ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ[¥]^_",
		"`abcdefghijklmno",
		"pqrstuvwxyz{|}→←",
		"ÇüéâäàåçêëèïîìÄÅ",
		"ÉæÆôöòûùÿÖÜñÑªº¿",
		" ｡｢｣､·ｦｧｨｩｪｫｬｭｮｯ",
		"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
		"áíóú¢£¥℞ƒ¡ÃãÕõØø",
		"˙¨°�´½¼×÷≤≥«»≠√¯",
	},
};

/* Returns whether every ROM has @ch at its ASCII code, which spares most of ASCII a search. */
static bool is_in_every_rom(u32 ch)
{
	return (ch >= 'a' && ch <= 'z') || (ch >= ' ' && ch <= 'Z' && ch != '$' && ch != '@');
}

static int find_exact(enum lcd_rom rom, u32 ch)
{
	if (is_in_every_rom(ch) || (ch > ' ' && ch <= '~' && lcd_rom_char(rom, ch) == ch))
		return (int)ch;

	for (int line = 0; line < CHART_LINES && ch != REPLACEMENT; line++) {
		int index = lcd_utf8_find(charts[rom][line] ?: "", ch);

		if (index >= 0)
			return FIRST_CODE + line * LINE_CODES + index;
	}
	return NOT_IN_ROM;
}

/* Returns the code in @rom of @ch or of a character that looks the same, or NOT_IN_ROM. */
int lcd_rom_code(enum lcd_rom rom, u32 ch)
{
	int code = find_exact(rom, ch);
	u32 alike;

	if (code != NOT_IN_ROM)
		return code;

	/* By custom, and by its dots, a ROM's beta is the sharp s as well. */
	alike = ch == SHARP_S ? BETA : lcd_look_alike(ch);
	return alike == ch ? NOT_IN_ROM : find_exact(rom, alike);
}

/*
 * Returns the character at @code in @rom, or REPLACEMENT if it has none with a name. A user glyph's
 * code is given back as it is.
 */
u32 lcd_rom_char(enum lcd_rom rom, u8 code)
{
	const char *line;

	if (code < FIRST_CODE)
		return code;
	line = charts[rom][(code - FIRST_CODE) / LINE_CODES];
	return line ? lcd_utf8_at(line, code % LINE_CODES) : REPLACEMENT;
}
