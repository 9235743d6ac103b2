// SPDX-License-Identifier: GPL-2.0
/* Dots on a glass, for a terminal or an image file. */

#include <stdio.h>
#include <string.h>

#include "drawing.h"

struct colour {
	unsigned int red, green, blue;
};

/* Of character cells, with a gap around each. */
void picture_init(struct picture *picture, unsigned int columns, unsigned int rows)
{
	picture->width = columns * 6 + 1;
	picture->height = rows * 9 + 1;
	picture->lit = true;
	memset(picture->shades, SHADE_GAP, sizeof(picture->shades));
}

void picture_set_cell(struct picture *picture, unsigned int x, unsigned int y,
		      const unsigned char dots[8])
{
	for (unsigned int row = 0; row < 8; row++)
		for (unsigned int dot = 0; dot < 5; dot++)
			picture->shades[1 + y * 9 + row][1 + x * 6 + dot] =
				dots[row] & 0x10 >> dot ? SHADE_DARK : 0;
}

static struct colour colour_of(const struct picture *picture, unsigned int shade)
{
	unsigned int light = shade == SHADE_GAP ? 100 : 92 - 80 * shade / SHADE_DARK;

	if (picture->grey)
		return (struct colour){ 255 * light / 100, 255 * light / 100, 255 * light / 100 };
	if (picture->tint)
		return (struct colour){ (picture->tint >> 16) * light / 100,
					(picture->tint >> 8 & 0xff) * light / 100,
					(picture->tint & 0xff) * light / 100 };
	if (!picture->lit)
		light = light * 11 / 20;
	return (struct colour){ 160 * light / 100, 205 * light / 100, 60 * light / 100 };
}

/* Two dots to a character, one above the other. */
void picture_print(const struct picture *picture)
{
	for (unsigned int y = 0; y < picture->height; y += 2) {
		unsigned int last = ~0U;

		for (unsigned int x = 0; x < picture->width; x++) {
			unsigned int upper = picture->shades[y][x];
			unsigned int lower = picture->shades[y + 1][x];
			struct colour fore = colour_of(picture, upper);
			struct colour back = colour_of(picture, lower);

			if (last != (upper << 8 | lower))
				printf("\033[38;2;%u;%u;%u;48;2;%u;%u;%um", fore.red, fore.green,
				       fore.blue, back.red, back.green, back.blue);
			last = upper << 8 | lower;
			fputs(upper == lower ? " " : "▀", stdout);
		}
		puts("\033[0m");
	}
}

void picture_print_ppm(const struct picture *picture, unsigned int scale)
{
	printf("P6\n%u %u\n255\n", picture->width * scale, picture->height * scale);
	for (unsigned int y = 0; y < picture->height * scale; y++) {
		for (unsigned int x = 0; x < picture->width * scale; x++) {
			bool between = scale > 3 && (x % scale == 0 || y % scale == 0);
			unsigned int shade = picture->shades[y / scale][x / scale];
			struct colour colour = colour_of(picture, between ? SHADE_GAP : shade);

			printf("%c%c%c", colour.red, colour.green, colour.blue);
		}
	}
}
