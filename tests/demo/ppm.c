// SPDX-License-Identifier: GPL-2.0
/* A drawing as an image file. */

#include "ppm.h"

/* Prints each dot as a square of @scale pixels, which has a gap around it if it is large. */
void print_ppm(const struct drawing *drawing, unsigned int scale)
{
	printf("P6\n%u %u\n255\n", drawing->width * scale, drawing->height * scale);
	for (unsigned int y = 0; y < drawing->height * scale; y++) {
		for (unsigned int x = 0; x < drawing->width * scale; x++) {
			bool between = scale > 3 && (x % scale == 0 || y % scale == 0);
			unsigned int shade = drawing->shades[y / scale][x / scale];
			u32 colour = drawing_colour(drawing, between ? SHADE_GAP : shade);

			printf("%c%c%c", colour >> 16, colour >> 8 & 0xff, colour & 0xff);
		}
	}
}
