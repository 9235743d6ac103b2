// SPDX-License-Identifier: GPL-2.0
/* Keeps a program's output below the display: its line numbers are moved down. */

#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../../../driver/text/utf8.h"
#include "lower-part.h"

#define ESC	'\033'

/* Setting a region moves the cursor to the top of the terminal, which is not the program's. */
static void print_region(const struct lower_part *part, unsigned int top, unsigned int bottom,
			 FILE *out)
{
	fprintf(out, "\033[%u;%ur\033[%uH", top, bottom, part->above + 1);
}

/* Makes only the lower part scroll, and puts the cursor at its start. */
void lower_part_enter(const struct lower_part *part, FILE *out)
{
	print_region(part, part->above + 1, part->lines, out);
}

/* Returns the terminal's line for the program's number at *@text, and moves past that. */
static unsigned int take_line(const struct lower_part *part, char **text, unsigned int missing)
{
	unsigned long line = strtoul(*text, text, 10);

	if (!line)
		return missing;
	return part->above + min(line, (unsigned long)(part->lines - part->above));
}

static bool switches_screens(const char *sequence)
{
	return strstr(sequence, "?1049") || strstr(sequence, "?1047") || strstr(sequence, "?47");
}

/* Passes on a whole sequence that starts with ESC [. */
static void pass_sequence(struct lower_part *part, char *sequence, FILE *out)
{
	char *rest = sequence + strlen("\033[");
	char final = sequence[strlen(sequence) - 1];
	bool is_plain = rest + strspn(rest, "0123456789;") == strchr(sequence, '\0') - 1;
	unsigned int first = part->above + 1;

	if (is_plain && strchr("Hfd", final)) {
		first = take_line(part, &rest, first);
		fprintf(out, "\033[%u%s", first, rest);
	} else if (is_plain && final == 'r') {
		first = take_line(part, &rest, first);
		rest += *rest == ';';
		print_region(part, first, take_line(part, &rest, part->lines), out);
	} else if (!strcmp(rest, "!p") || switches_screens(sequence)) {
		/* A soft reset ends the region, and each screen may have its own. */
		fprintf(out, "%s\0337", sequence);
		lower_part_enter(part, out);
		fputs("\0338", out);
		part->has_damaged = true;
	} else {
		fputs(sequence, out);
		part->has_damaged |= final == 'J';
	}
}

/* Returns whether the bytes that are held are a whole character or sequence, or never will be. */
static bool is_whole(const struct lower_part *part)
{
	char last = part->held[part->held_count - 1];
	u32 ch;

	if (part->held_count == sizeof(part->held) - 1)
		return true;
	if (*part->held != ESC)
		return lcd_utf8_decode((const u8 *)part->held, part->held_count, &ch) !=
		       UTF8_UNFINISHED;
	if (part->held_count <= 2)
		return part->held_count == 2 && last != '[';
	return (u8)last < ' ' || (u8)last >= '@';
}

static void pass_held(struct lower_part *part, FILE *out)
{
	part->held[part->held_count] = '\0';
	if (!strncmp(part->held, "\033[", 2) && strlen(part->held) == part->held_count)
		pass_sequence(part, part->held, out);
	else
		fwrite(part->held, 1, part->held_count, out);

	/* A full reset. */
	if (!strcmp(part->held, "\033c")) {
		lower_part_enter(part, out);
		part->has_damaged = true;
	}
	part->held_count = 0;
}

/* Passes a program's output on to @out. It holds back what a drawing must not come in between. */
void lower_part_pass(struct lower_part *part, const char *bytes, size_t count, FILE *out)
{
	for (size_t i = 0; i < count; i++) {
		if (bytes[i] == ESC && part->held_count)
			pass_held(part, out);
		part->held[part->held_count++] = bytes[i];
		if (is_whole(part))
			pass_held(part, out);
	}
}
