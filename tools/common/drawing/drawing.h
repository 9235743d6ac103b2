/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_DEMO_PICTURE_H
#define AUXLCD_DEMO_PICTURE_H

#include <stdbool.h>

#define PICTURE_WIDTH	256
#define PICTURE_HEIGHT	256

/* A dot's shade runs from 0, clear, to SHADE_DARK. */
#define SHADE_DARK	15
#define SHADE_GAP	16	/* no dot at all */

struct picture {
	unsigned int width;
	unsigned int height;
	bool lit;
	bool grey;
	unsigned int tint;	/* of a colour backlight, as 0xRRGGBB; or 0 */
	unsigned char shades[PICTURE_HEIGHT][PICTURE_WIDTH];
};

void picture_init(struct picture *picture, unsigned int columns, unsigned int rows);
void picture_set_cell(struct picture *picture, unsigned int x, unsigned int y,
		      const unsigned char dots[8]);
void picture_print(const struct picture *picture);
void picture_print_ppm(const struct picture *picture, unsigned int scale);

#endif
