// SPDX-License-Identifier: GPL-2.0
/* The command glyph, which reads dot art, or the list of numbers that an online editor gives. */

#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/base/errors.h"
#include "../../common/base/numbers.h"
#include "../../common/base/strutils.h"
#include "../input/input.h"
#include "../output/rows.h"
#include "glyph.h"

/* The characters that stand for a dot and for a gap in dot art. */
#define DOTS		"#Xx*@Oo1█"
#define GAPS		". _-0"

/* Characters that a list of numbers may have and dot art cannot, and those between numbers. */
#define ONLY_IN_LISTS	",Bb23456789"
#define SEPARATORS	" ,;()"
#define ALL_HEXADECIMAL	"^[[{( ]*(0x[0-9a-f]{1,2}[]}); ]+)+$"

/* Reads a row of dots from each line. Only blanks may lie outside the glyph. */
static void read_art_or_die(const struct text *art, unsigned int dots[GLYPH_ROWS])
{
	for (unsigned int y = 0; y < art->count; y++) {
		for (unsigned int x = 0; x < art->lines[y].length; x++) {
			u32 ch = art->lines[y].cells[x];
			bool is_dot = lcd_utf8_find(DOTS, ch) >= 0;

			if (ch == ' ')
				continue;
			if (!is_dot && lcd_utf8_find(GAPS, ch) < 0)
				die("line %u of the glyph: draw a dot as #, and a gap as .", y + 1);
			if (x >= GLYPH_COLUMNS || y >= GLYPH_ROWS)
				die("line %u of the glyph: it may be 5 dots wide and 8 high",
				    y + 1);
			if (is_dot)
				dots[y] |= BIT(GLYPH_COLUMNS - 1 - x);
		}
	}
}

/* Returns the lines of @text as one new string, without their comments from // on. */
static char *join_without_comments(const struct text *text)
{
	char *joined = format("%s", "");

	for (unsigned int y = 0; y < text->count; y++) {
		char line[LINE_BYTES];
		char *comment;

		line_encode(&text->lines[y], line, sizeof(line));
		comment = strstr(line, "//");
		if (comment)
			*comment = '\0';
		append(&joined, "%s ", line);
	}
	return joined;
}

/*
 * Returns whether @text is a list of numbers. A number such as 0x10 is made of characters that
 * dot art has too, but a drawing whose every row begins with 0x and goes on in digits is unlikely.
 */
static bool is_list(const char *text)
{
	regex_t hexadecimal;
	bool matches;

	if (strpbrk(text, ONLY_IN_LISTS))
		return true;
	if (regcomp(&hexadecimal, ALL_HEXADECIMAL, REG_EXTENDED | REG_ICASE | REG_NOSUB))
		die("out of memory");
	matches = !regexec(&hexadecimal, text, 0, NULL, 0);
	regfree(&hexadecimal);
	return matches;
}

/* Returns the row of dots that @word gives as a number, such as 4, 0x04, 00100 or B00100. */
static unsigned int row_of_dots_or_die(const char *word)
{
	const char *digits = word;
	unsigned long dots;
	int base = 10;
	char *end;

	if (strlen(word) == GLYPH_COLUMNS && strspn(word, "01") == GLYPH_COLUMNS) {
		base = 2;
	} else if (starts_with(word, "0x")) {
		base = 16;
	} else if (starts_with(word, "0b")) {
		base = 2;
		digits += strlen("0b");
	} else if (starts_with(word, "b")) {
		base = 2;
		digits += strlen("b");
	}

	dots = strtoul(digits, &end, base);
	if (*end || end == digits || dots >= BIT(GLYPH_COLUMNS))
		die("\"%s\" is no row of a glyph: give one from 0x00 to 0x1f, or like B00100",
		    word);
	return dots;
}

/* Reads a list of numbers. If it comes in a whole program, the first braces or brackets hold it. */
static void read_list_or_die(char *list, unsigned int dots[GLYPH_ROWS])
{
	char *opening = strchr(list, '{') ?: strchr(list, '[');
	unsigned int count = 0;

	if (opening)
		list = opening + 1;
	list[strcspn(list, "}]")] = '\0';

	while (list) {
		const char *word = strsep(&list, SEPARATORS);

		if (!*word)
			continue;
		if (count == GLYPH_ROWS)
			die("the list has more than 8 numbers, and a glyph has 8 rows");
		dots[count++] = row_of_dots_or_die(word);
	}
	if (!count)
		die("the list is empty: give up to 8 numbers, like 0x04, 0x0e");
}

static void define_glyph_or_die(const struct options *options, long number,
				const unsigned int dots[GLYPH_ROWS])
{
	char *escape = format("\033[LG%ld", number);
	struct rows rows = {};

	for (unsigned int y = 0; y < GLYPH_ROWS; y++)
		append(&escape, "%02x", dots[y]);
	append(&escape, ";");

	rows.prefix = escape;
	rows_write_or_die(options, &rows);
	free(escape);
}

/* "lcdctl glyph N [ROW]...": defines a glyph from the arguments, or from standard input. */
void run_glyph_or_die(const struct options *options, char **args)
{
	long number = integer_or_die("the glyph", args[0], 0, GLYPHS - 1);
	struct text text = {
		.max_lines = TEXT_LINES_MAX,
		.width = ROW_CELLS,
		.glyphs = options->style.glyphs,
	};
	unsigned int dots[GLYPH_ROWS] = {};
	char *joined;

	if (!args[1])
		read_input_or_die(&text, NULL, NULL);
	for (char **arg = &args[1]; *arg; arg++)
		text_add_lines(&text, *arg);
	if (!text.count)
		die("standard input is empty: give up to 8 lines of dot art, like .###.");

	joined = join_without_comments(&text);
	if (is_list(joined))
		read_list_or_die(joined, dots);
	else
		read_art_or_die(&text, dots);
	free(joined);
	define_glyph_or_die(options, number, dots);
}
