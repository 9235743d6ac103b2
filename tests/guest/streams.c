// SPDX-License-Identifier: GPL-2.0
/*
 * streams COLUMNS ROWS: writes seeded random charlcd to /dev/lcd, and prints the
 * glass after each stream. It steers clear of the documented differences.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim.h"

#define STREAMS	300
#define STEPS	12

static int columns, rows, x;

static int below(int limit)
{
	return rand() % limit;
}

static void add_text(FILE *out)
{
	for (int count = 1 + below(9); count; count--) {
		int code = below(4) ? ' ' + below(95) : below(256);

		if (code && strchr("\b\n\f\r\033", code))
			continue;
		fputc(code, out);
		x += x < columns;
	}
}

static void add_glyph(FILE *out, int number, int count)
{
	fprintf(out, "\033[LG%d", number);
	while (count--)
		fprintf(out, below(2) ? "%02x" : "%02X", below(256));
	fputc(';', out);
}

static void add_goto(FILE *out)
{
	int parts = below(4);

	fputs("\033[L", out);
	if (parts & 1)
		fprintf(out, "y%0*d", 1 + below(3), below(rows));
	if (parts != 1) {
		x = below(columns + 4);
		fprintf(out, "x%0*d", 1 + below(3), x);
	}
	if (parts == 2)
		fprintf(out, "y%d", below(rows));
	fputc(';', out);
}

static void add_step(FILE *out)
{
	static const char *const to_column_0[] = { "\n", "\n", "\r", "\033[H", "\f", "\033[2J" };
	static const char letters[] = "DdCcBb+-LRkfF";

	switch (below(12)) {
	case 0 ... 3:
		add_text(out);
		break;
	case 4:
		fputs(to_column_0[below(6)], out);
		x = 0;
		break;
	case 5 ... 6:
		fprintf(out, "\033[L%c", letters[below(sizeof(letters) - 1)]);
		break;
	case 7:
		if (x < columns) {
			fputs(below(2) ? "\b" : "\033[Ll", out);
			x -= x > 0;
		}
		break;
	case 8:
		fputs("\033[Lr", out);
		x += x < columns;
		break;
	case 9:
		add_glyph(out, below(8), 1 + below(8));
		break;
	default:
		add_goto(out);
	}
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(2, "usage: streams COLUMNS ROWS");
	columns = atoi(argv[1]);
	rows = atoi(argv[2]);
	srand(columns);

	for (int stream = 0; stream < STREAMS; stream++) {
		FILE *out = fopen("/dev/lcd", "w");

		if (!out)
			err(1, "/dev/lcd");
		if (!stream)
			fputs("\f\033[Lc\033[Lb\033[L+", out);
		for (int glyph = 0; !stream && glyph < 8; glyph++)
			add_glyph(out, glyph, 8);
		fputs("\033[LD", out);
		for (int step = 0; step < STEPS; step++)
			add_step(out);
		if (fclose(out))
			err(1, "/dev/lcd");

		printf("%s", sim_glass());
		printf(" light %s", sim_state("light"));
		/* Past the end of a row, the kernel's cursor is in one of two places. */
		if (x < columns)
			printf(" cursor %s", sim_state("cursor"));
		putchar('\n');
	}
	return 0;
}
